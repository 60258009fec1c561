import type { Actor } from '../actors/actor.ts';
import { Clone } from '../actors/clone.ts';
import { toHomography } from '../actors/perspective.ts';
import { blended, readsBackdrop } from '../compositing/blend-mode.ts';
import { checkMask } from '../compositing/mask-cycles.ts';
import { placeMask } from '../compositing/mask-placement.ts';
import { isMask, maskOf } from '../compositing/mask-property.ts';
import { paintHeldContent } from '../content/content-box.ts';
import { InputError } from '../errors/errors.ts';
import type { Size } from '../values/geometry.ts';
import { facesViewer, type Homography } from '../values/homography.ts';
import { IDENTITY, multiply, type Matrix } from '../values/matrix.ts';
import { CloneTrail } from './clone-trail.ts';
import type { Item } from './display-list.ts';
import { Painter } from './painter.ts';

/**
 * Adds an actor and all below it to `items`, in a scene that is synced. `inherited` is the opacity handed down by
 * ancestors that fade each actor by itself.
 */
export function paintTree(
  actor: Actor,
  parent: Matrix,
  inherited: number,
  items: Item[],
  trail = new CloneTrail(),
): void {
  trail.count();
  // Masks that only mask one another would otherwise vanish without a word.
  if (isMask(actor)) return checkMask(actor);
  const opacity = inherited * actor.values.opacity;
  if (!actor.values.visible || opacity === 0) return;
  const matrix = actor.placement.within(parent);
  if (actor.values.backfaceVisible || facesViewer(toHomography(matrix)))
    paintActor(actor, matrix, opacity, items, trail);
}

/** Paints an actor under a matrix and at an opacity that are its own, or those of a clone. */
function paintActor(actor: Actor, matrix: Matrix, opacity: number, items: Item[], trail: CloneTrail): void {
  const { effects, opacityMode, blendMode, isolate } = actor.values;
  const mask = maskOf(actor);
  const enabled = effects.filter((effect) => effect.values.enabled);
  const fadesAsOne = opacityMode === 'group' && opacity < 1;
  const isOnePicture = enabled.length > 0 || fadesAsOne || mask || isolate || blendMode !== 'normal';
  if (!isOnePicture) return paintClipped(actor, matrix, opacity, items, trail);
  if (mask) checkMask(mask);

  let picture: Item[] = [];
  paintClipped(actor, matrix, 1, picture, trail);
  for (const effect of enabled.reverse()) {
    const filter = effect.filter(actor.layoutNode.box, matrix);
    // A shader can make something of nothing.
    if (filter && (picture.length > 0 || filter.kind === 'shader')) {
      picture = [{ kind: 'filter', opacity: 1, filter, items: picture }];
    }
  }
  if (mask && picture.length > 0) picture = applyMask(picture, mask, actor, matrix, trail);
  if (picture.length === 0) return;
  const needsLayer = blendMode !== 'normal' || picture.some(readsBackdrop);
  items.push(needsLayer ? blended(picture, blendMode, opacity) : fade(picture, opacity));
}

function applyMask(picture: Item[], mask: Actor, actor: Actor, matrix: Matrix, trail: CloneTrail): Item[] {
  const { maskMode: mode, maskInverted: inverted } = actor.values;
  const placed = placeMask(mask, actor, matrix);
  const items: Item[] = [];
  if (placed && mask.values.opacity > 0) paintActor(mask, placed, mask.values.opacity, items, trail);
  if (items.length === 0) return inverted ? picture : [];
  return [{ kind: 'filter', opacity: 1, filter: { kind: 'mask', items, mode, inverted }, items: picture }];
}

/** Paints an actor and all below it within its clip, fading each item by itself. */
function paintClipped(actor: Actor, matrix: Matrix, opacity: number, items: Item[], trail: CloneTrail): void {
  const { background, clip, contentBox } = actor.values;
  const { host } = actor.scope;
  const plane = planeOf(actor, matrix);
  const { width, height } = actor.layoutNode.box;
  const bounds = { x: 0, y: 0, width, height };
  const clipped = clip ? [] : items;
  const clippedPainter = new Painter(clipped, plane, opacity, host);

  // What fills the box is painted outside a clip to the box: cut twice, its antialiased edge would be too thin.
  const painter =
    clip === true && actor.staysInBox && !contentBox ? new Painter(items, plane, opacity, host) : clippedPainter;
  // The stage's background is the frame's.
  if (background.a > 0 && (actor.parent || actor !== actor.stage))
    painter.box(bounds, { fill: background, radius: actor.cornerRadius });
  try {
    paintHeldContent(actor, painter);
    actor.paintContent(painter, bounds);
  } catch (error) {
    throw InputError.at(actor, error);
  }

  if (actor instanceof Clone) paintSource(actor, matrix, opacity, clipped, trail);

  const handedDown = actor.placement.handedDown(matrix);
  for (const child of actor.childList.paintOrder()) paintTree(child, handedDown, opacity, clipped, trail);

  if (clip && clipped.length > 0) {
    const quad = clip === true ? painter.quad(bounds, actor.cornerRadius) : painter.quad(clip, 0);
    if (quad.rect.width > 0 && quad.rect.height > 0)
      items.push({ kind: 'group', opacity: 1, clip: quad, items: clipped });
  }
}

function paintSource(clone: Clone, matrix: Matrix, opacity: number, items: Item[], trail: CloneTrail): void {
  const source = clone.shown;
  if (!source) return;
  const [from, to] = [source.layoutNode.box, clone.layoutNode.box];
  // A source with no extent of its own may still have children to show.
  const stretch = (side: keyof Size): number => (from[side] > 0 ? to[side] / from[side] : 1);
  const stretched = multiply(matrix, IDENTITY.with(0, stretch('width')).with(5, stretch('height')));
  trail.count();
  trail.through(clone, () => paintActor(source, stretched, opacity, items, trail));
}

/** A single item needs no layer of its own to fade as one picture. */
function fade(items: Item[], opacity: number): Item {
  if (items.length > 1) return { kind: 'group', opacity, clip: null, items };
  return { ...items[0], opacity: items[0].opacity * opacity };
}

function planeOf(actor: Actor, matrix: Matrix): Homography {
  const plane = toHomography(matrix);
  if (plane.every(Number.isFinite)) return plane;
  const message = `${actor} is too far away or too large to compute with (check its position and scale)`;
  throw new InputError(message).locate(actor.whereWritten?.());
}
