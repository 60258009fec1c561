import type { Painter } from '../paint/painter.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { TextLayout, TextRequest } from '../text/text-layout.ts';
import type { Color, ColorInput } from '../values/color.ts';
import type { Size } from '../values/geometry.ts';
import { boolean, choice, color, length, nullable, number, numberIn, string } from '../values/types.ts';
import { Actor } from './actor.ts';

export interface Text {
  get color(): Color;
  set color(value: ColorInput);
}

/** Shaped text. It asks for the width of its longest line, and wraps to the width that it gets. */
export class Text extends withProperties(Actor, 'Text', {
  text: { type: string, default: '', affects: 'layout', doc: 'What it says, as plain text.' },
  color: { type: color, default: 'black', doc: 'The colour of the letters.' },
  fontFamily: {
    type: string,
    default: 'sans-serif',
    affects: 'layout',
    doc: 'The font: `sans-serif`, `serif` or `monospace`.',
  },
  fontSize: { type: length, default: 32, affects: 'layout', doc: 'The size of the font, in pixels.' },
  fontWeight: { type: numberIn(1, 1000), default: 400, affects: 'layout', doc: 'As in CSS: 400 is regular, 700 bold.' },
  fontStyle: { type: choice('normal', 'italic'), default: 'normal', affects: 'layout', doc: 'Upright or italic.' },
  lineHeight: {
    type: nullable(length),
    default: null,
    affects: 'layout',
    doc: "The distance between lines, as a multiple of the font's size. Null is the font's own.",
  },
  letterSpacing: { type: number, default: 0, affects: 'layout', doc: 'Pixels added between letters.' },
  textAlign: {
    type: choice('start', 'end', 'left', 'center', 'right'),
    default: 'start',
    doc: "Where lines lie in the box. `start` and `end` follow the text's direction.",
  },
  wrap: { type: boolean, default: true, affects: 'layout', doc: 'Whether lines break to fit the width.' },
}) {
  /** The last layout at any width, and the last at a given one: laying out and painting ask for both in turn. */
  readonly #last: Partial<Record<'free' | 'fitted', { request: TextRequest; layout: TextLayout }>> = {};

  override measureContent(width: number | null): Size {
    return this.layoutAt(width);
  }

  /** @internal The least width that breaks no word. */
  minContentWidth(): number {
    const { width, minWidth } = this.layoutAt(null);
    return this.values.wrap ? minWidth : width;
  }

  override paintContent(painter: Painter, { width }: Size): void {
    painter.text(this.layoutAt(width), this.values.color);
  }

  /** @internal */
  protected layoutAt(width: number | null): TextLayout {
    if (width !== null && width === this.layoutAt(null).width) return this.layoutAt(null);
    const { text, fontFamily, fontSize, fontWeight, fontStyle, lineHeight, letterSpacing, textAlign, wrap } =
      this.values;
    const font = { fontFamily, fontSize, fontWeight, fontStyle };
    const request: TextRequest = { text, ...font, lineHeight, letterSpacing, align: textAlign, width, wrap };
    const slot = width === null ? 'free' : 'fitted';
    const last = this.#last[slot];
    const keys = Object.keys(request) as (keyof TextRequest)[];
    if (last && keys.every((key) => request[key] === last.request[key])) return last.layout;
    const layout = this.scope.host.layoutText(request);
    this.#last[slot] = { request, layout };
    return layout;
  }
}
