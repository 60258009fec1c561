import type { Actor } from '../actors/actor.ts';
import { toHomography } from '../actors/perspective.ts';
import type { Stage } from '../actors/stage.ts';
import { project } from '../values/homography.ts';
import type { Matrix } from '../values/matrix.ts';

/** Where an actor is at one instant. */
export interface ActorState {
  /** Its allocation in the parent: x, y, width and height. */
  readonly box: readonly number[];
  /** The x and y of its top-left, top-right, bottom-right and bottom-left corners on the stage, after perspective. */
  readonly quad: readonly number[];
  /** Its own, whatever its ancestors' is. */
  readonly opacity: number;
}

/** Every shown actor that has an id, in a scene that is synced. Later bearers of one id become `id#2` and so on. */
export function inspectStage(stage: Stage): Record<string, ActorState> {
  const states: [string, ActorState][] = [];
  const bearers = new Map<string, number>();
  const visit = (actor: Actor, parent: Matrix): void => {
    const { id, visible, opacity } = actor.values;
    if (!visible) return;
    const matrix = actor.placement.within(parent);
    if (id !== null && actor !== stage) {
      const { x, y, width, height } = actor.layoutNode.box;
      const plane = toHomography(matrix);
      const corner = (across: number, down: number): number[] => Object.values(project(plane, across, down));
      const quad = [corner(0, 0), corner(width, 0), corner(width, height), corner(0, height)].flat();
      const count = (bearers.get(id) ?? 0) + 1;
      bearers.set(id, count);
      states.push([count === 1 ? id : `${id}#${count}`, { box: [x, y, width, height], quad, opacity }]);
    }
    const handedDown = actor.placement.handedDown(matrix);
    for (const child of actor.children) visit(child, handedDown);
  };
  visit(stage, stage.camera);
  return Object.fromEntries(states);
}
