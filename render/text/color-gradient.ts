import type { SKRSContext2D } from '@napi-rs/canvas';
import { type ColorLine, type ColorStop, PaintExtend } from 'harfbuzzjs';
import { type Color, formatColor } from '../../src/values/color.ts';
import { clamp } from '../../src/values/geometry.ts';
import type { Fill } from './color-paint.ts';

/** A canvas cannot repeat a gradient, so this many periods are spelt out on either side. */
const PERIODS = 16;

/** A colour glyph's fill as a canvas's fill style. `ink` is the text's own colour, which a font may refer to. */
export function fillStyleOf(fill: Fill, context: SKRSContext2D, ink: Color): SKRSContext2D['fillStyle'] {
  const css = ({ isForeground, color: { red, green, blue, alpha } }: Omit<ColorStop, 'offset'>): string =>
    formatColor(isForeground ? { ...ink, a: (ink.a * alpha) / 255 } : { r: red, g: green, b: blue, a: alpha / 255 });
  if (fill.kind === 'solid') return css(fill.stop);
  const stops = extendedStops(fill.line);
  if (stops.length === 0) return 'transparent';
  let [from, to] = [stops[0].offset, stops.at(-1)!.offset];
  if (from === to) return css(stops.at(-1)!);

  let gradient: ReturnType<SKRSContext2D['createLinearGradient']>;
  if (fill.kind === 'linear') {
    // Colours are constant along the line to the third point, so the axis is the part of the first line across that.
    const [x0, y0, x1, y1, x2, y2] = fill.geometry;
    const [nx, ny] = [y2 - y0, x0 - x2];
    const along = ((x1 - x0) * nx + (y1 - y0) * ny) / (nx * nx + ny * ny) || 0;
    const at = (t: number): [number, number] => [x0 + nx * along * t, y0 + ny * along * t];
    gradient = context.createLinearGradient(...at(from), ...at(to));
  } else if (fill.kind === 'radial') {
    const [x0, y0, r0, x1, y1, r1] = fill.geometry;
    const tip = r0 / (r0 - r1);
    if (r1 > r0) from = Math.max(from, tip);
    if (r1 < r0) to = Math.min(to, tip);
    const at = (t: number): [number, number, number] => [
      x0 + (x1 - x0) * t,
      y0 + (y1 - y0) * t,
      Math.max(0, r0 + (r1 - r0) * t),
    ];
    gradient = context.createRadialGradient(...at(from), ...at(to));
  } else {
    const [x, y, start, end] = fill.geometry;
    [from, to] = [-start / (end - start), (2 * Math.PI - start) / (end - start)];
    gradient = context.createConicGradient(0, x, y);
  }
  for (const stop of from < to ? stops : stops.toReversed()) {
    gradient.addColorStop(clamp((stop.offset - from) / (to - from) || 0, 0, 1), css(stop));
  }
  return gradient;
}

function extendedStops({ colorStops, extend }: ColorLine): ColorStop[] {
  const stops = colorStops.toSorted((a, b) => a.offset - b.offset);
  if (stops.length < 2 || (extend !== PaintExtend.REPEAT && extend !== PaintExtend.REFLECT)) return stops;
  const [first, last] = [stops[0].offset, stops.at(-1)!.offset];
  const mirrored = stops.map((stop) => ({ ...stop, offset: first + last - stop.offset })).reverse();
  return Array.from({ length: 2 * PERIODS + 1 }, (_, index) => index - PERIODS).flatMap((period) =>
    (extend === PaintExtend.REFLECT && period % 2 !== 0 ? mirrored : stops).map((stop) => ({
      ...stop,
      offset: stop.offset + period * (last - first),
    })),
  );
}
