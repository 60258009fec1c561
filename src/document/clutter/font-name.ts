import type { ClutterProperty, Draft } from './clutter-class.ts';
import { PIXELS_PER_POINT } from './values.ts';

const WEIGHTS = {
  100: 'thin',
  200: 'ultralight extralight',
  300: 'light',
  350: 'semilight demilight',
  380: 'book',
  400: 'regular normal',
  500: 'medium',
  600: 'semibold demibold',
  700: 'bold',
  800: 'ultrabold extrabold',
  900: 'heavy black',
  1000: 'ultraheavy ultrablack extrablack',
};

/** Styles that no bundled font has. They must still not be taken for part of the family's name. */
const STRETCH_OR_VARIANT = /^((ultra|extra|semi)?(condensed|expanded)|smallcaps)$/;

/** What a word of style sets, or `undefined` for any other word. */
function styleOf(word: string): Draft | undefined {
  const bare = word.toLowerCase().replaceAll('-', '');
  if (bare === 'italic' || bare === 'oblique') return { fontStyle: 'italic' };
  const weight = Object.entries(WEIGHTS).find(([, names]) => names.split(' ').includes(bare));
  if (weight) return { fontWeight: Number(weight[0]) };
  return STRETCH_OR_VARIANT.test(bare) ? {} : undefined;
}

/** Reads Pango's `families styles size`, such as `Sans Bold 12` or `Lora, Italic 24px`. Each part may be absent. */
export const readFontName: ClutterProperty = (node, draft, { problems }) => {
  if (node.string === undefined) return problems.expected(node, 'a font such as "Sans Bold 12"');
  const words = node.string.trim().split(/\s+/);
  const font: Draft = {};
  const size = /^(\d*\.?\d+)(px)?$/.exec(words.at(-1)!);
  if (size) {
    font.fontSize = Number(size[1]) * (size[2] ? 1 : PIXELS_PER_POINT);
    words.pop();
  }
  for (let style; words.length > 0 && (style = styleOf(words.at(-1)!)); words.pop()) Object.assign(font, style);
  font.fontFamily = words.join(' ').replace(/,$/, '') || undefined;
  Object.assign(draft, Object.fromEntries(node.derive(font).members!));
};
