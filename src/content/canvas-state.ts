import type { Gradient } from '../paint/drawing.ts';
import type { TextRequest } from '../text/text-layout.ts';
import { instanceOf } from '../values/object-types.ts';
import { choice, color, either, fraction, length, number } from '../values/types.ts';
import { readValue, type ValueType } from '../values/value-type.ts';
import type { CanvasGradient } from './canvas-context.ts';

/** A gradient that may still gain stops. */
export class OpenGradient implements CanvasGradient {
  /** As it stands. Each new stop makes a new one, so a recorded one never changes. */
  data: Gradient;

  constructor(shape: Gradient['shape'], args: readonly number[]) {
    this.data = { shape, args, stops: [] };
  }

  addColorStop(offset: number, css: string): void {
    const stop = [
      readValue(fraction, offset, 'the offset of addColorStop()'),
      readValue(color, css, 'the colour of addColorStop()'),
    ] as const;
    this.data = { ...this.data, stops: [...this.data.stops, stop].sort(([a], [b]) => a - b) };
  }
}

type Font = Pick<TextRequest, 'fontFamily' | 'fontSize' | 'fontWeight' | 'fontStyle'>;

const font: ValueType<Font, string> = {
  name: 'font',
  expected: 'a CSS font with a size in px, such as "italic bold 24px serif"',
  schema: { type: 'string' },
  read(input) {
    const match = /^((?:(?:normal|italic|bold|[1-9]\d{0,2}) +)*)(\d*\.?\d+)px +(.+)$/.exec(String(input).trim());
    if (!match) return undefined;
    const [, words, size, fontFamily] = match;
    const fontWeight = Number(/\d+/.exec(words)?.[0] ?? (words.includes('bold') ? 700 : 400));
    return {
      fontFamily,
      fontSize: Number(size),
      fontWeight,
      fontStyle: words.includes('italic') ? 'italic' : 'normal',
    };
  },
};

const ink = either(
  color,
  instanceOf<CanvasGradient>(() => OpenGradient, 'gradient'),
);

// prettier-ignore
const operation = choice(
  'source-over', 'source-in', 'source-out', 'source-atop', 'destination-over', 'destination-in', 'destination-out',
  'destination-atop', 'lighter', 'copy', 'xor', 'multiply', 'screen', 'overlay', 'darken', 'lighten', 'color-dodge',
  'color-burn', 'hard-light', 'soft-light', 'difference', 'exclusion', 'hue', 'saturation', 'color', 'luminosity',
);

/** The kind of each of a context's attributes. */
export const ATTRIBUTES = {
  fillStyle: ink,
  strokeStyle: ink,
  globalAlpha: fraction,
  globalCompositeOperation: operation,
  lineWidth: length,
  lineCap: choice('butt', 'round', 'square'),
  lineJoin: choice('miter', 'round', 'bevel'),
  miterLimit: length,
  lineDashOffset: number,
  font,
  textAlign: choice('start', 'end', 'left', 'center', 'right'),
  textBaseline: choice('alphabetic', 'top', 'middle', 'bottom'),
};

/** The attributes of a Canvas 2D context. */
export type CanvasState = {
  [Name in keyof typeof ATTRIBUTES]: Exclude<(typeof ATTRIBUTES)[Name]['$input'], undefined>;
};

export const INITIAL_STATE: Readonly<CanvasState> = {
  fillStyle: 'black',
  strokeStyle: 'black',
  globalAlpha: 1,
  globalCompositeOperation: 'source-over',
  lineWidth: 1,
  lineCap: 'butt',
  lineJoin: 'miter',
  miterLimit: 10,
  lineDashOffset: 0,
  font: '10px sans-serif',
  textAlign: 'start',
  textBaseline: 'alphabetic',
};
