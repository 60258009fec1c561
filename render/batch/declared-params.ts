import type { ParamSpecs } from '../../src/scene/params.ts';
import { Scope } from '../../src/scene/scope.ts';
import { Assets } from '../assets/assets.ts';
import type { Warn } from '../jobs/warnings.ts';
import { blameScene } from '../scenes/blame.ts';
import { defineFrom, type SceneSource } from '../scenes/source.ts';

/** A scene's parameters, found without playing it, since it may need values that only the rows have. */
export async function declaredParams(source: SceneSource, seed: number, warn: Warn): Promise<ParamSpecs> {
  const host = await Assets.open({ baseDir: source.baseDir, root: source.root, dataOnly: source.dataOnly, warn });
  try {
    return (await defineFrom(source, new Scope({ seed, host }), warn)).params;
  } catch (thrown) {
    throw source.kind === 'module' ? blameScene(thrown, source.bundle) : thrown;
  }
}
