import { hold } from '../actors/attachment.ts';
import { Constraint } from '../constraints/constraint.ts';
import type { PropertyTable } from '../properties/property.ts';
import type { Scope } from '../scene/scope.ts';
import type { Point, Rect } from '../values/geometry.ts';
import { instanceOf, listOf } from '../values/object-types.ts';
import { boolean, choice, length, nullable, number, point, size } from '../values/types.ts';
import type { ValueType } from '../values/value-type.ts';
import { LayoutManager } from './layout-manager.ts';
import { align, easingState, layoutData, margin } from './layout-types.ts';
import { layoutOf } from './scene-layout.ts';

/** As much of an actor as this table needs: naming Actor would make its type depend on itself. */
export interface Laid {
  readonly allocation: Rect;
  readonly layoutNode: { currentPosition(): Point };
}

const fromBox = (side: keyof Rect) => (actor: Laid) => actor.allocation[side];

const manager: ValueType<LayoutManager> = instanceOf(() => LayoutManager, 'layout');
const constraint: ValueType<Constraint> = instanceOf(() => Constraint, 'constraint');
const attach: (actor: never, value: never, previous: never) => void = hold;

const optional = <T, Input>(type: ValueType<T, Input>, doc: string) =>
  ({ type: nullable(type), default: null, affects: 'layout', doc }) as const;

const side = (name: string) =>
  ({ type: length, default: 0, affects: 'layout', doc: `The space that it keeps clear ${name}.` }) as const;

/** The properties of every actor that decide its box. */
export const LAYOUT_PROPERTIES = {
  x: {
    type: nullable(number),
    default: null,
    affects: 'layout',
    automatic: (actor: Laid): number => actor.layoutNode.currentPosition().x,
    doc: "Its left edge, in the parent's pixels. Null leaves it to the layout.",
  },
  y: {
    type: nullable(number),
    default: null,
    affects: 'layout',
    automatic: (actor: Laid): number => actor.layoutNode.currentPosition().y,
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
  minWidth: optional(length, 'The least width that it asks for. Null leaves it to its content.'),
  minHeight: optional(length, 'The least height that it asks for. Null leaves it to its content.'),
  naturalWidth: optional(length, 'The width that it asks for when there is room. Unlike `width`, it may shrink.'),
  naturalHeight: optional(length, 'The height that it asks for when there is room. Unlike `height`, it may shrink.'),
  requestMode: optional(
    choice('heightForWidth', 'widthForHeight', 'contentSize'),
    'Which side is settled first. Null leaves it to its layout.',
  ),
  marginTop: side('above it'),
  marginRight: side('on its right'),
  marginBottom: side('below it'),
  marginLeft: side('on its left'),
  margin: {
    type: margin,
    standsFor: { top: 'marginTop', right: 'marginRight', bottom: 'marginBottom', left: 'marginLeft' },
    doc: 'All four margins, as one to four numbers in the order of CSS.',
  },
  xAlign: { type: align, default: 'fill', affects: 'layout', doc: 'Where it lies in a space that is too wide.' },
  yAlign: { type: align, default: 'fill', affects: 'layout', doc: 'Where it lies in a space that is too high.' },
  xExpand: optional(boolean, 'Whether it asks for spare width. Null means that it does if a child does.'),
  yExpand: optional(boolean, 'Whether it asks for spare height. Null means that it does if a child does.'),
  textDirection: optional(choice('ltr', 'rtl'), "Which side `start` is in a layout. Null is its parent's, or `ltr`."),
  layout: { ...optional(manager, 'What places its children. With null, each is at its own `x` and `y`.'), attach },
  layoutData: optional(layoutData, "What its parent's layout needs to know of it, such as a cell of a grid."),
  layoutEasing: {
    type: nullable(easingState),
    default: null,
    attach: (actor: never): void => layoutOf((actor as { scope: Scope }).scope).watch.add(actor),
    doc: 'How it moves when its box changes at a stroke: a duration, or `{ duration, easing, delay }`. Null jumps.',
  },
  constraints: {
    type: listOf(constraint),
    default: [],
    affects: 'layout',
    attach,
    doc: 'What ties its box to other things, applied in order.',
  },
} as const satisfies PropertyTable;
