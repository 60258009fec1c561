import { Text } from '../actors/text.ts';
import type { StoredProperty } from '../properties/property.ts';
import type { TextRequest } from '../text/text-layout.ts';
import type { Color, ColorInput } from '../values/color.ts';
import { color } from '../values/types.ts';
import { checkKeys, readValue } from '../values/value-type.ts';

const KEYS = [
  'fontFamily',
  'fontSize',
  'fontWeight',
  'fontStyle',
  'fontVariations',
  'fontFeatures',
  'direction',
  'lineHeight',
  'letterSpacing',
  'textAlign',
  'width',
] as const;

/** Those of Text's properties that painted text has too. With a `width` it wraps. */
export type TextStyle = Partial<Pick<Text['$inputs'], (typeof KEYS)[number]> & { color: ColorInput }>;

/** Checks a style as Text would, and fills in Text's defaults. */
export function readTextStyle(style: TextStyle): Omit<TextRequest, 'text'> & { color: Color } {
  checkKeys(style, ['color', ...KEYS], 'text()');
  const entries = KEYS.map((key) => {
    const { type } = Text.properties.get(key) as StoredProperty;
    return [key, readValue(type, style[key] ?? Text.defaults[key], `the ${key} of text()`)];
  });
  const { textAlign, ...rest } = Object.fromEntries(entries) as Pick<Text['values'], (typeof KEYS)[number]>;
  return {
    ...rest,
    color: readValue(color, style.color ?? 'black', 'the color of text()'),
    align: textAlign,
    wrap: true,
  };
}
