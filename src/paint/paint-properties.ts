import { hold } from '../actors/attachment.ts';
import { BLEND_MODES } from '../compositing/blend-mode.ts';
import { anyActor, wear } from '../compositing/mask-property.ts';
import { currentContentBox, gravity } from '../content/content-box.ts';
import { Content, share } from '../content/content.ts';
import { Effect } from '../effects/effect.ts';
import type { PropertyTable } from '../properties/property.ts';
import type { Rect } from '../values/geometry.ts';
import { instanceOf, listOf } from '../values/object-types.ts';
import { boolean, choice, color, either, fraction, nullable, rect } from '../values/types.ts';
import type { ValueType } from '../values/value-type.ts';
import { scalingFilter } from './scaling-filter.ts';

// These are typed without Actor, whose own type is made from this table.
const effect: ValueType<Effect> = instanceOf(() => Effect, 'effect');
const content: ValueType<Content> = instanceOf(() => Content, 'content');
const holdEffects: (actor: never, value: never, previous: never) => void = hold;
const shareContent: (actor: never, value: never, previous: never) => void = share;
const automaticBox: (actor: never) => Rect = currentContentBox;

/** The properties of every actor that decide how it is painted. */
export const PAINT_PROPERTIES = {
  opacity: { type: fraction, default: 1, doc: 'From 0, unseen, to 1, solid.' },
  opacityMode: {
    type: choice('group', 'each'),
    default: 'group',
    doc: 'Whether it fades with its children as one picture, or each by itself, as in Clutter.',
  },
  backfaceVisible: {
    type: boolean,
    default: true,
    doc: 'Whether it and its children show while it is turned away from the viewer, or mirrored.',
  },
  background: { type: color, default: 'transparent', doc: 'A colour that fills its box, behind all else.' },
  clip: {
    type: either(rect, boolean),
    default: false,
    doc: 'True hides whatever lies outside its box; a rectangle in its own pixels, whatever lies outside that.',
  },
  effects: {
    type: listOf(effect),
    default: [],
    attach: holdEffects,
    doc: 'What is done to its picture. As in Clutter, the last is applied first.',
  },
  mask: {
    type: nullable(anyActor),
    default: null,
    attach: wear,
    doc: 'An actor whose picture says how much of this one shows. It is then not painted itself.',
  },
  maskMode: {
    type: choice('alpha', 'luminance'),
    default: 'alpha',
    doc: 'Whether it shows where its mask is solid, or where that is bright.',
  },
  maskInverted: { type: boolean, default: false, doc: 'Whether its mask hides it instead.' },
  blendMode: {
    type: choice(...BLEND_MODES),
    default: 'normal',
    doc: "How it mixes with what lies behind it, as in CSS's `mix-blend-mode`.",
  },
  isolate: { type: boolean, default: false, doc: 'Whether the blend modes of those below it see nothing outside it.' },
  content: {
    type: nullable(content),
    default: null,
    affects: 'layout',
    attach: shareContent,
    doc: 'An image or a canvas, shown over its background. Actors may share one.',
  },
  contentGravity: { type: gravity, default: 'fill', doc: 'Where its content goes in its box.' },
  contentBox: {
    type: nullable(rect),
    default: null,
    automatic: automaticBox,
    doc: 'Where its content goes, in its own pixels. Null leaves that to `contentGravity`.',
  },
  contentRepeat: {
    type: choice('none', 'x', 'y', 'both'),
    default: 'none',
    doc: 'The axes along which its content or image is tiled instead of stretched.',
  },
  minificationFilter: { type: scalingFilter, default: 'trilinear', doc: 'How its image is read when it is shrunk.' },
  magnificationFilter: { type: scalingFilter, default: 'linear', doc: 'How its image is read when it is enlarged.' },
} as const satisfies PropertyTable;
