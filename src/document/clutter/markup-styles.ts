import { oneOf, quote } from '../../errors/phrases.ts';
import type { TextSpan } from '../../text/spans.ts';
import { formatColor, parseColor } from '../../values/color.ts';
import { parseFontName, weightNamed } from './font-name.ts';
import { PIXELS_PER_POINT } from './values.ts';
import { x11Color } from './x11-colors.ts';

/** What Pango's markup can say of a span. */
export type MarkupStyle = Omit<TextSpan<string, number>, 'text'>;

interface Attribute {
  readonly expected: string;
  /** What a value sets inside text of the `outer` style; undefined if it is a bad one. */
  read(value: string, outer: MarkupStyle): MarkupStyle | undefined;
}

/** The ratio between neighbouring named sizes. */
const SIZE_STEP = 1.2;
const NAMED_SIZES = ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large'];

const resized = ({ fontSize }: MarkupStyle, steps: number): MarkupStyle => ({
  fontSize: fontSize! * SIZE_STEP ** steps,
});

const script = (outer: MarkupStyle, ems: number): MarkupStyle => ({
  ...resized(outer, -1),
  rise: (outer.rise ?? 0) + ems * outer.fontSize!,
});

/** What each tag sets inside text of the `outer` style. */
export const TAGS: Readonly<Record<string, (outer: MarkupStyle) => MarkupStyle>> = {
  span: () => ({}),
  b: () => ({ fontWeight: 700 }),
  i: () => ({ fontStyle: 'italic' }),
  u: () => ({ underline: true }),
  s: () => ({ strikethrough: true }),
  tt: () => ({ fontFamily: 'monospace' }),
  big: (outer) => resized(outer, 1),
  small: (outer) => resized(outer, -1),
  sub: (outer) => script(outer, -0.2),
  sup: (outer) => script(outer, 0.35),
  markup: () => ({}),
};

/** Pixels, from 1024ths of a point or from points. */
function pixelsOf(value: string): number | undefined {
  const match = /^(-?\d*\.?\d+)(pt)?$/.exec(value);
  return match ? (Number(match[1]) / (match[2] ? 1 : 1024)) * PIXELS_PER_POINT : undefined;
}

const setting = (
  name: keyof MarkupStyle,
  expected: string,
  read: (value: string, outer: MarkupStyle) => unknown,
): Attribute => ({
  expected,
  read(value, outer) {
    const result = read(value, outer);
    return result === undefined ? undefined : { [name]: result };
  },
});

const distance = (name: keyof MarkupStyle): Attribute => setting(name, '1024ths of a point, or "2pt"', pixelsOf);

const named = (words: Record<string, MarkupStyle>): Attribute => ({
  expected: oneOf(Object.keys(words).map(quote)),
  read: (value) => (Object.hasOwn(words, value.toLowerCase()) ? words[value.toLowerCase()] : undefined),
});

const paint = (name: keyof MarkupStyle): Attribute =>
  setting(name, 'a colour such as "#ff8800" or "red"', (value) => {
    const short = value.replace(/^#(\w\w)\w\w(\w\w)\w\w(\w\w)\w\w$/, '#$1$2$3');
    const color = parseColor(short) ?? x11Color(value.toLowerCase().replaceAll(' ', ''));
    return color && formatColor(color);
  });

const opacity = (name: 'color' | 'background'): Attribute => ({
  expected: '1 to 65535, or a percentage such as "50%"',
  read(value, outer) {
    const a = /^\d+%?$/.test(value) ? parseInt(value) / (value.endsWith('%') ? 100 : 65535) : Infinity;
    const color = parseColor(outer[name] ?? '');
    return a > 1 ? undefined : color ? { [name]: formatColor({ ...color, a }) } : {};
  },
});

const size = setting('fontSize', '1024ths of a point, "12pt", "150%" or a name such as "large"', (value, outer) => {
  if (value === 'larger' || value === 'smaller') return resized(outer, value === 'larger' ? 1 : -1).fontSize;
  if (NAMED_SIZES.includes(value)) return resized(outer, NAMED_SIZES.indexOf(value) - 3).fontSize;
  const pixels = /^\d*\.?\d+%$/.test(value) ? (outer.fontSize! * parseFloat(value)) / 100 : pixelsOf(value);
  return pixels !== undefined && pixels >= 0 ? pixels : undefined;
});

const weight = setting('fontWeight', '1 to 1000, or a name such as "bold"', (value) =>
  Number(value) >= 1 && Number(value) <= 1000 ? Number(value) : weightNamed(value),
);

const features = setting('fontFeatures', 'a list such as "tnum=1, liga=0"', (value, outer) => {
  const items = value.split(',').map((item) => /^\s*([-+]?)["']?(\w{4})["']?(?:[ =]+(\d+|on|off))?\s*$/.exec(item));
  if (!items.every((item) => item !== null)) return undefined;
  const entries = items.map(([, sign, tag, level = 'on']) => [
    tag,
    sign === '-' || level === 'off' ? 0 : level === 'on' ? 1 : Number(level),
  ]);
  return { ...outer.fontFeatures, ...Object.fromEntries(entries) };
});

const [ITALIC, UNDERLINED] = [{ fontStyle: 'italic' }, { underline: true }] as const;
const ignored: Attribute = { expected: 'anything', read: () => ({}) };

const BY_NAMES: Record<string, Attribute> = {
  'font font_desc': { expected: 'a font such as "Sans Bold 12"', read: parseFontName },
  'font_family face': setting('fontFamily', "a family's name", (value) => value || undefined),
  'font_size size': size,
  'font_style style': named({ normal: { fontStyle: 'normal' }, oblique: ITALIC, italic: ITALIC }),
  'font_weight weight': weight,
  'font_variant variant': named({ normal: { fontFeatures: { smcp: 0 } }, smallcaps: { fontFeatures: { smcp: 1 } } }),
  font_features: features,
  'foreground fgcolor color': paint('color'),
  'background bgcolor': paint('background'),
  'alpha fgalpha': opacity('color'),
  'background_alpha bgalpha': opacity('background'),
  underline: named({
    none: { underline: false },
    single: UNDERLINED,
    double: UNDERLINED,
    low: UNDERLINED,
    error: UNDERLINED,
  }),
  strikethrough: named({ true: { strikethrough: true }, false: { strikethrough: false } }),
  'underline_color strikethrough_color': paint('decorationColor'),
  rise: distance('rise'),
  letter_spacing: distance('letterSpacing'),
  'font_stretch stretch lang fallback gravity gravity_hint': ignored,
};

/** The attributes of `<span>`, by each of their names. */
export const ATTRIBUTES: Readonly<Record<string, Attribute>> = Object.fromEntries(
  Object.entries(BY_NAMES).flatMap(([names, attribute]) => names.split(' ').map((name) => [name, attribute])),
);
