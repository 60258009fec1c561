import { toMs } from '../../src/time/ticks.ts';
import type { SceneInput } from '../scenes/source.ts';
import { checkOptions, SCENE_CHECKS, STILL_CHECKS } from './check-options.ts';
import type { Inspection } from './open-scene.ts';
import type { Caller } from './caller.ts';
import type { SceneOptions, StillOptions } from './options.ts';
import { Take } from './take.ts';
import { visitInOrder } from './times.ts';

type InspectOptions = SceneOptions & Pick<StillOptions, 'at'>;

/** Where a scene's actors are at several instants, in the order given. */
export async function runInspect(scene: SceneInput, options: InspectOptions, caller: Caller): Promise<Inspection[]> {
  checkOptions(options, { ...SCENE_CHECKS, at: STILL_CHECKS.at }, caller);
  const take = await Take.open(scene, options, caller);
  return visitInOrder(await take.resolveAll([options.at ?? 'end'].flat()), async (time) => ({
    time: toMs(time),
    actors: await take.player.inspect(time),
  }));
}
