import type { Node } from '../node.ts';
import type { Convert } from './clutter-class.ts';
import type { Translator } from './translator.ts';

export const PIXELS_PER_POINT = 96 / 72;

/** At 96 dpi. An em is the line of Clutter's default font, Sans 12. */
const PIXELS_PER: Record<string, number> = { px: 1, pt: PIXELS_PER_POINT, mm: 96 / 25.4, cm: 96 / 2.54, em: 19.2 };

/** Pixels, from a number or from a string with a unit, such as `"20 mm"`. */
export function length(node: Node, { problems }: Translator): number | undefined {
  if (node.number !== undefined) return node.number;
  const match = /^([-+]?(?:\d+|\d*[.,]\d+)) *(px|pt|mm|cm|em)?$/.exec(node.string?.trim() ?? '');
  if (!match) return problems.expected(node, 'pixels, or a length in px, pt, mm, cm or em such as "20 mm"');
  return Number(match[1].replace(',', '.')) * PIXELS_PER[match[2] ?? 'px'];
}

/** A width or a height, where a negative one asks for the natural size. */
export const extent: Convert = (node, translator) => {
  const pixels = length(node, translator);
  return pixels !== undefined && pixels < 0 ? null : pixels;
};

/** 0 to 1, from 0 to 255. */
export function level(node: Node, { problems }: Translator): number | undefined {
  const { number } = node;
  return number !== undefined && number >= 0 && number <= 255 ? number / 255 : problems.expected(node, '0 to 255');
}

/** A boolean; GLib also takes a number for one. */
export function flag(node: Node, { problems }: Translator): boolean | undefined {
  if (typeof node.content === 'boolean' || node.number !== undefined) return Boolean(node.content);
  return problems.expected(node, 'true or false');
}

/** A struct, written as a list or as an object, such as `[3, 4]` or `{ "x": 3, "y": 4 }`. Absent members are 0. */
export function struct(keys: readonly string[], convert: Convert = length): Convert {
  return (node, translator) => {
    const parts = node.members ? keys.map((key) => node.get(key) ?? node.derive(0)) : node.items;
    if (parts?.length !== keys.length) {
      return translator.problems.expected(node, `[${keys.join(', ')}], or an object with those keys`);
    }
    const values = parts.map((part) => convert(part, translator));
    return values.includes(undefined) ? undefined : Object.fromEntries(keys.map((key, i) => [key, values[i]]));
  };
}

export const point = struct(['x', 'y']);
export const rect = struct(['x', 'y', 'width', 'height']);

/**
 * An enumeration, written as a nick (`"backward"`), a C name (`"CLUTTER_TIMELINE_BACKWARD"`) or a number. `values`
 * maps each nick to what it becomes, in Clutter's order.
 */
export function enumeration<T>(values: Record<string, T>): (node: Node, translator: Translator) => T | undefined {
  const nicks = Object.keys(values);
  const longestFirst = nicks.toSorted((a, b) => b.length - a.length);
  return (node, { problems }) => {
    const name = node.string?.toLowerCase().replaceAll('_', '-') ?? '';
    const isCName = /^(clutter|pango)-/.test(name);
    const nick =
      nicks[node.number ?? -1] ?? longestFirst.find((it) => (isCName ? name.endsWith(`-${it}`) : name === it));
    return nick === undefined ? problems.expectedName(node, nicks, 'one of its names') : values[nick];
  };
}

/** ClutterScript cannot give these two modes their parameters, so they keep Clutter's defaults. */
const BARE_MODES = new Map<unknown, string>([
  ['steps', 'steps(1)'],
  [32, 'steps(1)'],
  ['cubic-bezier', 'linear'],
  [35, 'linear'],
]);

/** An easing mode. The engine knows Clutter's nicks and numbers, which leaves the C names. */
export const easingMode: Convert = (node) => {
  const nick = /^CLUTTER_(\w+)$/
    .exec(node.string ?? '')?.[1]
    .toLowerCase()
    .replaceAll('_', '-');
  return BARE_MODES.get(nick ?? node.content) ?? nick ?? node;
};

/** A string, or `{ "translatable": true, "string": ... }`, which stays as it is: a frame never depends on the locale. */
export const translatable: Convert = (node) => node.get('string') ?? node;
