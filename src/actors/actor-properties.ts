import { BEHAVIOUR_PROPERTIES } from '../behaviours/behaviour-properties.ts';
import { INPUT_PROPERTIES } from '../input/input-properties.ts';
import { LAYOUT_PROPERTIES } from '../layout/layout-properties.ts';
import { PAINT_PROPERTIES } from '../paint/paint-properties.ts';
import type { PropertyTable } from '../properties/property.ts';
import { boolean, matrix, nullable, number, pair, string } from '../values/types.ts';
import { center } from './center.ts';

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

const centerOf = (what: string): { type: typeof center; default: null; affects: 'transform'; doc: string } => ({
  type: center,
  default: null,
  affects: 'transform',
  doc: `A centre for ${what} alone, in pixels from the pivot and the anchor, or a place such as \`"center"\`.`,
});

/** While an actor has no parent, `visible` and `showOnSetParent` follow each other, so adding it keeps it as it is. */
const whileLoose =
  (other: string) =>
  (actor: { values: object; childList?: { parent: unknown } }, value: unknown): void => {
    if (!actor.childList?.parent) Object.assign(actor.values, { [other]: value });
  };

export const ACTOR_PROPERTIES = {
  id: { type: nullable(string), default: null, doc: 'A name for `find()`, `kinora inspect` and errors.' },
  visible: {
    type: boolean,
    default: true,
    affects: 'layout',
    attach: whileLoose('showOnSetParent'),
    doc: 'Whether it and its children are shown.',
  },
  showOnSetParent: {
    type: boolean,
    default: true,
    attach: whileLoose('visible'),
    doc: 'Whether it is shown when it is given a new parent. Hiding it while it has none clears this.',
  },
  sortByDepth: {
    type: boolean,
    default: false,
    doc: 'Whether children with a greater `z` are painted over the others, whatever their order.',
  },

  ...LAYOUT_PROPERTIES,

  z: transforming(0, 'How far it stands towards the viewer, in pixels.'),
  pivotX: transforming(0, 'The point that it turns and scales about, as a share of its width.'),
  pivotY: transforming(0, 'The point that it turns and scales about, as a share of its height.'),
  pivotZ: transforming(0, 'The depth of the point that it turns and scales about, in pixels.'),
  pivot: { type: pair, standsFor: { x: 'pivotX', y: 'pivotY' }, doc: '`pivotX` and `pivotY`; 0.5 is the centre.' },
  anchorX: transforming(0, 'The point that is put at its position, as a share of its width.'),
  anchorY: transforming(0, 'The point that is put at its position, as a share of its height.'),
  anchor: {
    type: pair,
    standsFor: { x: 'anchorX', y: 'anchorY' },
    doc: '`anchorX` and `anchorY`; 0.5 places it by its centre, and turns it about that.',
  },
  anchorOffsetX: transforming(0, 'Pixels added to `anchorX`.'),
  anchorOffsetY: transforming(0, 'Pixels added to `anchorY`.'),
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
  scaleCenter: centerOf('the scale'),
  rotationCenterX: centerOf('`rotationX`'),
  rotationCenterY: centerOf('`rotationY`'),
  rotationCenterZ: centerOf('`rotationZ`'),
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

  ...PAINT_PROPERTIES,
  ...INPUT_PROPERTIES,
  ...BEHAVIOUR_PROPERTIES,
} as const satisfies PropertyTable;
