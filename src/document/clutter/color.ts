import { formatColor, parseColor, type Color } from '../../values/color.ts';
import { clamp } from '../../values/geometry.ts';
import type { Node } from '../node.ts';
import type { Translator } from './translator.ts';
import { x11Color } from './x11-colors.ts';

const EXPECTED = 'a colour such as "#ff8800cc", "rgba(255, 136, 0, 0.8)", "light blue" or [255, 136, 0, 204]';

/** A colour in any of Clutter's spellings, as CSS. */
export function color(node: Node, { problems }: Translator): string | undefined {
  const read = node.string === undefined ? fromChannels(node) : fromText(node.string);
  return read ? formatColor(read) : problems.expected(node, EXPECTED);
}

/** CSS, but for the spaces that Clutter allows anywhere, X11's names, and percentages mixed with levels. */
function fromText(text: string): Color | undefined {
  const bare = text.toLowerCase().replace(/\s*([(,)])\s*/g, '$1');
  const levels = /^rgba?\(([^,]+),([^,]+),([^,]+)(?:,([^,]+))?\)$/.exec(bare);
  if (!levels) return parseColor(bare) ?? x11Color(bare.replaceAll(' ', ''));
  const [r, g, b] = levels.slice(1, 4).map((level) => Math.trunc(clamp(share(level, 255), 0, 255)));
  const a = clamp(share(levels[4] ?? '1', 1), 0, 1);
  return Number.isNaN(r + g + b + a) ? undefined : { r, g, b, a };
}

const share = (text: string, whole: number): number =>
  text.endsWith('%') ? (Number(text.slice(0, -1)) / 100) * whole : Number(text);

/** `[red, green, blue, alpha]` or an object with those keys, each from 0 to 255. */
function fromChannels(node: Node): Color | undefined {
  const names = ['red', 'green', 'blue', 'alpha'];
  const isStruct = node.members && [...node.members.keys()].every((key) => names.includes(key));
  const channels = isStruct ? names.map((name) => node.get(name)) : node.items;
  if (channels?.length !== 3 && channels?.length !== 4) return undefined;
  const [r, g, b, alpha] = [0, 0, 0, 255].map((absent, i) =>
    clamp(channels[i] ? (channels[i].number ?? NaN) : absent, 0, 255),
  );
  return Number.isNaN(r + g + b + alpha) ? undefined : { r, g, b, a: alpha / 255 };
}
