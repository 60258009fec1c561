import { colord, extend, type Plugin } from 'colord';
import hwb from 'colord/plugins/hwb';
import names from 'colord/plugins/names';
import { clamp, lerp } from './geometry.ts';

extend([names, hwb] as unknown as Plugin[]);

/** An sRGB colour with straight alpha. As in CSS, `r`, `g` and `b` run from 0 to 255, and `a` from 0 to 1. */
export interface Color {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

/** A CSS colour string, or channels. */
export type ColorInput = string | (Omit<Color, 'a'> & { readonly a?: number });

export const TRANSPARENT: Color = { r: 0, g: 0, b: 0, a: 0 };

/** Reads a CSS colour: a name, hex, `rgb()`, `hsl()` or `hwb()`. */
export function parseColor(text: string): Color | undefined {
  const css = text.trim().toLowerCase();
  const color = colord(css);
  if (!color.isValid()) return undefined;
  const { r, g, b, a } = color.rgba;
  // colord keeps two decimals of a hex alpha, which loses levels.
  const hexAlpha = /^#(?:\w{3}(\w)|\w{6}(\w\w))$/.exec(css);
  return { r, g, b, a: hexAlpha ? parseInt(hexAlpha[2] ?? hexAlpha[1].repeat(2), 16) / 255 : a };
}

/** Mixes with premultiplied alpha, as CSS does, so that a fade from `transparent` does not pass through grey. */
export function mixColors(from: Color, to: Color, progress: number): Color {
  if (progress === 0 || progress === 1) return progress === 0 ? from : to;
  const alpha = lerp(from.a, to.a, progress);
  const share = alpha > 0 && from.a !== to.a ? (to.a * progress) / alpha : progress;
  const channel = (start: number, end: number): number => clamp(lerp(start, end, share), 0, 255);
  return { r: channel(from.r, to.r), g: channel(from.g, to.g), b: channel(from.b, to.b), a: clamp(alpha, 0, 1) };
}

/** The colour as `#rrggbb`, or `#rrggbbaa` when it is not opaque. */
export function formatColor({ r, g, b, a }: Color): string {
  const levels = a === 1 ? [r, g, b] : [r, g, b, a * 255];
  return `#${levels.map((level) => Math.round(level).toString(16).padStart(2, '0')).join('')}`;
}
