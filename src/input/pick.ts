import type { Actor } from '../actors/actor.ts';
import type { Point, Rect } from '../values/geometry.ts';

/** Which actors can be picked: the reactive ones, or all that are shown. */
export type PickMode = 'reactive' | 'all';

/** The last painted actor whose box is seen at a point of the stage, in a scene that is synced. */
export function pickWithin(actor: Actor, seen: Point, mode: PickMode, ignored: Actor | null): Actor | null {
  const { visible, reactive, clip } = actor.values;
  if (!visible || actor === ignored) return null;
  if (clip && !covers(actor, seen, clip === true ? null : clip)) return null;
  const children = actor.childList.paintOrder();
  for (let index = children.length - 1; index >= 0; index--) {
    const found = pickWithin(children[index], seen, mode, ignored);
    if (found) return found;
  }
  return (reactive || mode === 'all') && covers(actor, seen, null) ? actor : null;
}

/** Whether a rectangle of an actor's plane, or else its box with its round corners, is seen at a point. */
function covers(actor: Actor, seen: Point, rect: Rect | null): boolean {
  const local = actor.placement.fromStage(seen);
  if (!local) return false;
  const { width, height } = rect ?? actor.layoutNode.box;
  const [x, y] = [settled(local.x - (rect?.x ?? 0)), settled(local.y - (rect?.y ?? 0))];
  if (x < 0 || y < 0 || x >= width || y >= height) return false;
  const radius = rect ? 0 : Math.min(actor.cornerRadius, width / 2, height / 2);
  const intoCorner = (place: number, extent: number): number => Math.max(0, radius - Math.min(place, extent - place));
  return Math.hypot(intoCorner(x, width), intoCorner(y, height)) <= radius;
}

/** Undoes the rounding errors of the perspective, which would put a point of an edge on either side of it. */
const settled = (pixels: number): number => Math.round(pixels * 1e6) / 1e6;
