import type { ClutterProperty } from './clutter-class.ts';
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

/** The parts of a font that a description gives. */
type FontName = { fontFamily?: string; fontSize?: number; fontWeight?: number; fontStyle?: 'italic' };

const bareOf = (word: string): string => word.toLowerCase().replaceAll('-', '');

/** The weight that Pango has a word for. */
export function weightNamed(word: string): number | undefined {
  const found = Object.entries(WEIGHTS).find(([, names]) => names.split(' ').includes(bareOf(word)));
  return found && Number(found[0]);
}

/** What a word of style sets, or `undefined` for any other word. */
function styleOf(word: string): FontName | undefined {
  const [bare, fontWeight] = [bareOf(word), weightNamed(word)];
  if (bare === 'italic' || bare === 'oblique') return { fontStyle: 'italic' };
  if (fontWeight) return { fontWeight };
  return STRETCH_OR_VARIANT.test(bare) ? {} : undefined;
}

/** Reads Pango's `families styles size`, such as `Sans Bold 12` or `Lora, Italic 24px`. Each part may be absent. */
export function parseFontName(name: string): FontName {
  const words = name.trim().split(/\s+/);
  const font: FontName = {};
  const size = /^(\d*\.?\d+)(px)?$/.exec(words.at(-1)!);
  if (size) {
    font.fontSize = Number(size[1]) * (size[2] ? 1 : PIXELS_PER_POINT);
    words.pop();
  }
  for (let style; words.length > 0 && (style = styleOf(words.at(-1)!)); words.pop()) Object.assign(font, style);
  const fontFamily = words.join(' ').replace(/,$/, '');
  return fontFamily ? { ...font, fontFamily } : font;
}

/** A property that holds such a description. */
export const readFontName: ClutterProperty = (node, draft, { problems }) => {
  if (node.string === undefined) return problems.expected(node, 'a font such as "Sans Bold 12"');
  Object.assign(draft, Object.fromEntries(node.derive(parseFontName(node.string)).members!));
};
