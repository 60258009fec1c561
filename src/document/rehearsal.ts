import { Stage } from '../actors/stage.ts';
import type { Host } from '../scene/host.ts';
import { Scope } from '../scene/scope.ts';

class NeedsHost extends Error {}

function refuse(): never {
  throw new NeedsHost();
}

const absentHost = new Proxy({} as Host, { get: (_, method) => (method === 'warn' ? () => {} : refuse) });

/**
 * Builds a scene on a stage that is then thrown away, so that the code which loads a file is also what checks it. There
 * are no assets yet: if building asks for one, the remaining checks wait for the first real instance.
 */
export function rehearse(build: (stage: Stage) => void): void {
  try {
    new Scope({ seed: 0, host: absentHost }).run(() => build(new Stage()));
  } catch (error) {
    if (!(error instanceof NeedsHost)) throw error;
  }
}
