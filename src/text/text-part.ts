import type { Text } from '../actors/text.ts';
import { PropertyObject } from '../properties/property-object.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Color, ColorInput } from '../values/color.ts';
import type { Point, Rect } from '../values/geometry.ts';
import { choice, color, fraction, nullable, number, pair, type PointInput } from '../values/types.ts';
import { flatColor } from './flat-color.ts';
import type { TextRange } from './segments.ts';

/** What a text can be cut into. */
export type TextUnit = 'line' | 'word' | 'character';

export const textUnit = choice<TextUnit>('line', 'word', 'character');

export interface TextPart {
  get color(): Color;
  set color(value: ColorInput | null);
  get scale(): Point;
  set scale(value: PointInput | number);
  get pivot(): Point;
  set pivot(value: PointInput | number);
}

/** The properties of a part, with no text behind them. */
export const Pose = withProperties(PropertyObject, 'TextPart', {
  opacity: { type: fraction, default: 1, doc: 'From 0, unseen, to 1.' },
  translateX: { type: number, default: 0, doc: 'A shift to the right.' },
  translateY: { type: number, default: 0, doc: 'A shift downwards.' },
  scaleX: { type: number, default: 1, doc: 'The horizontal scale.' },
  scaleY: { type: number, default: 1, doc: 'The vertical scale.' },
  scale: { type: pair, standsFor: { x: 'scaleX', y: 'scaleY' }, doc: '`scaleX` and `scaleY`.' },
  rotation: { type: number, default: 0, doc: 'The clockwise turn, in degrees.' },
  pivotX: { type: number, default: 0.5, doc: 'The point that it turns and scales about, as a share of its width.' },
  pivotY: { type: number, default: 0.5, doc: "The same, as a share of its line's height." },
  pivot: { type: pair, standsFor: { x: 'pivotX', y: 'pivotY' }, doc: '`pivotX` and `pivotY`.' },
  color: {
    type: nullable(color),
    default: null,
    automatic: (part: { inheritedColor: Color }): Color => part.inheritedColor,
    doc: "The colour of its letters. Null is the text's or the span's.",
  },
});

/**
 * A line, word or character of a Text, which moves after the whole has been shaped and laid out. It stands for a
 * place, such as the third word, and keeps its pose when the text changes or wraps afresh.
 */
export class TextPart extends Pose {
  readonly #owner: Text;
  readonly #unit: TextUnit;
  /** Its place among the text's lines, words or characters, in reading order, from 0. */
  readonly index: number;

  /** @internal */
  constructor(owner: Text, unit: TextUnit, index: number) {
    super();
    this.#owner = owner;
    this.#unit = unit;
    this.index = index;
  }

  /** What it says; nothing, if the text has become too short to have it. */
  get text(): string {
    const { start, end } = this.#range;
    return this.#owner.styled.text.slice(start, end);
  }

  /** Where it lies at rest, in the Text's own pixels. It is as high as its line. */
  get box(): Rect {
    return this.#owner.parts.boxOf(this.#range);
  }

  /** @internal */
  get inheritedColor(): Color {
    const { start } = this.#range;
    return this.#owner.styled.spans.find(({ end }) => start < end)?.style.color ?? flatColor(this.#owner.color);
  }

  /** @internal Whether it leaves its glyphs as they are. */
  get isAtRest(): boolean {
    this.drivers.sync();
    const { opacity, translateX, translateY, scaleX, scaleY, rotation, color } = this.values;
    return opacity === 1 && scaleX === 1 && scaleY === 1 && !translateX && !translateY && !rotation && !color;
  }

  override toString(): string {
    return `${this.#unit} ${this.index} of ${this.#owner}`;
  }

  get #range(): TextRange {
    return this.#owner.parts.ranges(this.#unit)[this.index] ?? { start: 0, end: 0 };
  }
}
