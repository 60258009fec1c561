import type { PropertyTable } from '../properties/property.ts';
import type { Rect } from '../values/geometry.ts';
import * as types from '../values/types.ts';

const { boolean, choice, color, either, fraction, length, matrix, nullable, number, pair, point, rect, size } = types;

/** A number that moves an actor without changing its box. */
const transforming = (
  value: number,
  doc: string,
): { type: typeof number; default: number; affects: 'transform'; doc: string } => ({
  type: number,
  default: value,
  affects: 'transform',
  doc,
});

const fromBox = (side: keyof Rect) => (actor: { allocation: Rect }) => actor.allocation[side];

export const ACTOR_PROPERTIES = {
  id: { type: nullable(types.string), default: null, doc: 'A name for `find()`, `kinora inspect` and errors.' },
  visible: { type: boolean, default: true, affects: 'layout', doc: 'Whether it and its children are shown.' },

  x: {
    type: nullable(number),
    default: null,
    affects: 'layout',
    automatic: fromBox('x'),
    doc: "Its left edge, in the parent's pixels. Null leaves it to the layout.",
  },
  y: {
    type: nullable(number),
    default: null,
    affects: 'layout',
    automatic: fromBox('y'),
    doc: "Its top edge, in the parent's pixels. Null leaves it to the layout.",
  },
  width: {
    type: nullable(length),
    default: null,
    affects: 'layout',
    automatic: fromBox('width'),
    doc: 'Its width in pixels. Null leaves it to its content and the layout.',
  },
  height: {
    type: nullable(length),
    default: null,
    affects: 'layout',
    automatic: fromBox('height'),
    doc: 'Its height in pixels. Null leaves it to its content and the layout.',
  },
  position: { type: point, standsFor: { x: 'x', y: 'y' }, doc: '`x` and `y`.' },
  size: { type: size, standsFor: { width: 'width', height: 'height' }, doc: '`width` and `height`.' },

  z: transforming(0, 'How far it stands towards the viewer, in pixels. It does not change the stacking order.'),
  pivotX: transforming(0, 'The point that it turns and scales about, as a share of its width.'),
  pivotY: transforming(0, 'The point that it turns and scales about, as a share of its height.'),
  pivotZ: transforming(0, 'The depth of the point that it turns and scales about, in pixels.'),
  pivot: { type: pair, standsFor: { x: 'pivotX', y: 'pivotY' }, doc: '`pivotX` and `pivotY`; 0.5 is the centre.' },
  translateX: transforming(0, 'A shift to the right, which the layout does not see.'),
  translateY: transforming(0, 'A shift downwards, which the layout does not see.'),
  translateZ: transforming(0, 'A shift towards the viewer.'),
  scaleX: transforming(1, 'The horizontal scale.'),
  scaleY: transforming(1, 'The vertical scale.'),
  scaleZ: transforming(1, 'The scale in depth.'),
  scale: { type: pair, standsFor: { x: 'scaleX', y: 'scaleY' }, doc: '`scaleX` and `scaleY`.' },
  rotationX: transforming(0, 'The turn about the horizontal axis, in degrees.'),
  rotationY: transforming(0, 'The turn about the vertical axis, in degrees.'),
  rotationZ: transforming(0, 'The clockwise turn in the plane of the screen, in degrees.'),
  rotation: { type: number, standsFor: 'rotationZ', doc: '`rotationZ`.' },
  transform: {
    type: nullable(matrix),
    default: null,
    affects: 'transform',
    doc: 'A matrix that takes the place of its translation, scale and rotation.',
  },
  childTransform: {
    type: nullable(matrix),
    default: null,
    doc: 'A matrix that applies to its children, and not to itself.',
  },

  opacity: { type: fraction, default: 1, doc: 'From 0, unseen, to 1, solid.' },
  opacityMode: {
    type: choice('group', 'each'),
    default: 'group',
    doc: 'Whether it fades with its children as one picture, or each by itself, as in Clutter.',
  },
  background: { type: color, default: 'transparent', doc: 'A colour that fills its box, behind all else.' },
  clip: {
    type: either(rect, boolean),
    default: false,
    doc: 'True hides whatever lies outside its box; a rectangle in its own pixels, whatever lies outside that.',
  },
} as const satisfies PropertyTable;
