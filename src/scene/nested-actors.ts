import { MAX_ACTORS } from '../actors/child-list.ts';
import type { Stage } from '../actors/stage.ts';
import { InputError } from '../errors/errors.ts';
import type { Scope } from './scope.ts';

/** For each outermost scope, how many actors the nested scenes of its present frame hold. */
const counts = new WeakMap<Scope, number>();

/** Call as a stage is about to be painted. Each tree has its limit, but scenes in scenes multiply. */
export function countNestedActors(stage: Stage): void {
  let root = stage.scope;
  while (root.parent) root = root.parent;
  const count = root === stage.scope ? 0 : (counts.get(root) ?? 0) + stage.childList.descendants;
  if (count > MAX_ACTORS)
    throw new InputError(`the nested scenes of one frame hold more than ${MAX_ACTORS} actors (show fewer at a time)`);
  counts.set(root, count);
}
