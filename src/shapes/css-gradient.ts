import { InputError } from '../errors/errors.ts';
import { didYouMean, quote } from '../errors/phrases.ts';
import { parseColor } from '../values/color.ts';
import { EXTENTS } from './gradient.ts';

type Data = Record<string, unknown>;

const FUNCTIONS = ['linear-gradient', 'radial-gradient'];
const DEGREES: Readonly<Record<string, number>> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
const PERCENT = { '%': 1 };
const SIDES = ['top', 'right', 'bottom', 'left'];
const PLACES = new Map(Object.entries({ left: 0, top: 0, center: 0.5, right: 1, bottom: 1 }));

const isVertical = (word: string): boolean => word === 'top' || word === 'bottom';
const isHorizontal = (word: string): boolean => word === 'left' || word === 'right';

function refuse(words: readonly string[], expected: string): never {
  throw new InputError(`found ${quote(words.join(' '))}, expected ${expected}`);
}

/** A number with one of `units`, times that unit's worth. As in CSS, 0 needs none. */
function quantity(word: string, units: Readonly<Record<string, number>>): number | undefined {
  const [, digits, unit] = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)([a-z%]*)$/.exec(word) ?? [];
  if (unit === '' && Number(digits) === 0) return 0;
  return digits && Object.hasOwn(units, unit) ? Number(digits) * units[unit] : undefined;
}

function share(word: string): number | undefined {
  const percent = quantity(word, PERCENT);
  return percent === undefined ? undefined : percent / 100;
}

/** The words of each argument. A colour function counts as one word. */
function argumentsOf(text: string): string[][] {
  const lists: string[][] = [[]];
  for (const [token] of text.matchAll(/,|[^\s,(]+(?:\([^()]*\))?|\(/g)) {
    if (token === ',') lists.push([]);
    else lists.at(-1)!.push(token);
  }
  return lists;
}

function direction(words: readonly string[]): number | string {
  const [first, ...sides] = words;
  const angle = sides.length === 0 ? quantity(first, DEGREES) : undefined;
  if (angle !== undefined) return angle;
  if (first === 'to' && sides.length === 1 && SIDES.includes(sides[0])) return 90 * SIDES.indexOf(sides[0]);
  const corner = [sides.find(isVertical), sides.find(isHorizontal)];
  if (first === 'to' && sides.length === 2 && corner.every(Boolean)) return corner.join(' ');
  return refuse(words, 'a colour, or a direction such as "135deg" or "to top right"');
}

function position(words: readonly string[]): number[] {
  const [a = '', b = 'center'] = words;
  const [x, y] = isVertical(a) || isHorizontal(b) ? [b, a] : [a, b];
  const center = [x, y].map((word) => PLACES.get(word) ?? share(word));
  if (words.length <= 2 && !isVertical(x) && !isHorizontal(y) && center.every((at) => at !== undefined)) return center;
  return refuse(words, 'a position such as "top left" or "30% 40%"');
}

function ending(words: readonly string[]): Data {
  const at = words.includes('at') ? words.indexOf('at') : words.length;
  const center = at < words.length ? position(words.slice(at + 1)) : undefined;
  const shape = words.slice(0, at).find((word) => word === 'circle' || word === 'ellipse');
  const sizes = words.slice(0, at).filter((word) => word !== shape);
  if (sizes.length === 0 || (sizes.length === 1 && EXTENTS.some((extent) => extent === sizes[0]))) {
    return { shape, center, size: sizes[0] };
  }
  const [pixels, shares] = [sizes.map((word) => quantity(word, { px: 1 })), sizes.map(share)];
  if (sizes.length === 1 && shape !== 'ellipse' && !pixels.includes(undefined)) return { center, radius: pixels[0] };
  if (sizes.length === 2 && shape !== 'circle') {
    if (!pixels.includes(undefined)) return { center, radius: pixels };
    if (!shares.includes(undefined)) return { center, size: shares };
  }
  return refuse(words, 'a colour, or a shape such as "circle closest-side", "80px" or "60% 40% at top"');
}

function stopsOf(words: readonly string[]): Data[] {
  const [color = '', ...places] = words;
  const offsets = places.map(share);
  if (!parseColor(color) || offsets.length > 2 || offsets.includes(undefined)) {
    refuse(words, 'a colour and up to two percentages, such as "#e47 80%"');
  }
  return offsets.length > 0 ? offsets.map((offset) => ({ color, offset })) : [{ color }];
}

/** A CSS gradient in the form that it has as data, still to be checked. */
export function parseGradient(css: string): Data {
  const [, name, inside] = /^([\w-]+)\((.*)\);?$/s.exec(css.trim().toLowerCase()) ?? [];
  if (!name) throw new InputError('expected its arguments between "(" and ")"');
  if (!FUNCTIONS.includes(name)) {
    throw new InputError(`found ${name}(), expected ${FUNCTIONS.join('() or ')}()${didYouMean(name, FUNCTIONS)}`);
  }
  const lists = argumentsOf(inside);
  const head = lists[0].length > 0 && !parseColor(lists[0][0]) ? lists.shift() : undefined;
  const geometry =
    name === 'linear-gradient'
      ? { type: 'linear', angle: head && direction(head) }
      : { type: 'radial', ...(head && ending(head)) };
  return { ...geometry, stops: lists.flatMap(stopsOf) };
}
