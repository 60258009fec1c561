import type { Actor } from '../actors/actor.ts';
import { toHomography } from '../actors/perspective.ts';
import { InputError } from '../errors/errors.ts';
import type { Homography } from '../values/homography.ts';
import type { Matrix } from '../values/matrix.ts';
import type { Item } from './display-list.ts';
import { Painter } from './painter.ts';

/**
 * Adds an actor and all below it to `items`, in a scene that is synced. `inherited` is the opacity handed down by
 * ancestors that fade each actor by itself.
 */
export function paintTree(actor: Actor, parent: Matrix, inherited: number, items: Item[]): void {
  const { visible, opacityMode, background, clip } = actor.values;
  const opacity = inherited * actor.values.opacity;
  if (!visible || opacity === 0) return;

  const matrix = actor.placement.within(parent);
  const plane = planeOf(actor, matrix);
  const { width, height } = actor.layoutNode.box;
  const bounds = { x: 0, y: 0, width, height };
  const fadesAsOne = opacityMode === 'group' && opacity < 1;
  const each = fadesAsOne ? 1 : opacity;
  const whole = fadesAsOne ? [] : items;
  const clipped = clip ? [] : whole;
  const clippedPainter = new Painter(clipped, plane, each);

  // What fills the box is painted outside a clip to the box: cut twice, its antialiased edge would be too thin.
  const painter = clip === true && actor.staysInBox ? new Painter(whole, plane, each) : clippedPainter;
  // The stage's background is the frame's.
  if (actor.parent) painter.box(bounds, { fill: background, radius: actor.cornerRadius });
  try {
    actor.paintContent(painter, bounds);
  } catch (error) {
    throw InputError.at(actor, error);
  }

  const handedDown = actor.placement.handedDown(matrix);
  for (let child = actor.childList.first; child; child = child.childList.next) {
    paintTree(child, handedDown, each, clipped);
  }

  if (clip && clipped.length > 0) {
    const quad = clip === true ? painter.quad(bounds, actor.cornerRadius) : painter.quad(clip, 0);
    if (quad.rect.width > 0 && quad.rect.height > 0)
      whole.push({ kind: 'group', opacity: 1, clip: quad, items: clipped });
  }
  if (fadesAsOne && whole.length > 0) items.push(fade(whole, opacity));
}

/** A single item needs no layer of its own to fade as one picture. */
function fade(items: Item[], opacity: number): Item {
  if (items.length > 1) return { kind: 'group', opacity, clip: null, items };
  return { ...items[0], opacity: items[0].opacity * opacity };
}

function planeOf(actor: Actor, matrix: Matrix): Homography {
  const plane = toHomography(matrix);
  if (plane.every(Number.isFinite)) return plane;
  throw new InputError(`${actor} is too far away or too large to compute with (check its position and scale)`);
}
