import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import { isRecord } from '../../src/values/value-type.ts';
import { recordsIn, type Json } from './lottie-file.ts';
import { familyLike, fontFile, isBundled, missingFrom, weightOf } from './vector-fonts.ts';

const MAX_FONTS = 64;

/** All the text that is set in each font, wherever in the file it is. */
function textByFont(json: Json): Map<string, string> {
  const texts = new Map<string, string>();
  for (const pending: unknown[] = [json]; pending.length > 0;) {
    const node = pending.pop();
    if (typeof node !== 'object' || node === null) continue;
    const { t, f, ca } = node as Json;
    if (typeof t === 'string' && typeof f === 'string') texts.set(f, (texts.get(f) ?? '') + (ca ? t.toUpperCase() : t));
    for (const child of Object.values(node)) pending.push(child);
  }
  return texts;
}

/**
 * Gives each font either the outlines that the file has for it, or a bundled font. Skottie turns to the machine's fonts
 * for any font or character that it is not given, so a character that would be missing is an error.
 */
export async function embedFonts(json: Json, label: string, warn: (message: string) => void): Promise<void> {
  const stated = recordsIn(isRecord(json.fonts) && json.fonts.list);
  const texts = textByFont(json);
  if (texts.size > MAX_FONTS) throw new InputError(`${label} has ${texts.size} fonts, expected at most ${MAX_FONTS}`);
  const list: Json[] = [];
  const chars = [];
  for (const [fName, text] of texts) {
    const { fFamily = fName, fStyle = 'Regular', ascent } = stated.find((font) => font.fName === fName) ?? {};
    const outlines = recordsIn(json.chars).filter((char) => char.fFamily === fFamily && char.style === fStyle);
    const own = `kinora-${list.length}`;
    const font = { fName, fFamily: own, fStyle: 'Regular', ascent };
    const drawn = new Set(outlines.map(({ ch }) => ch));
    if (outlines.length > 0 && [...text.replace(/\p{Cc}/gu, '')].every((letter) => drawn.has(letter))) {
      list.push(font);
      chars.push(...outlines.map((char) => ({ ...char, fFamily: own, style: 'Regular' })));
      continue;
    }
    const [name, style] = [String(fFamily), String(fStyle)];
    const family = familyLike(name);
    const file = fontFile(family, weightOf(style), /italic|oblique/i.test(style));
    const missing = await missingFrom(file, text);
    const fix = 'export the text as glyphs or shapes';
    if (missing.length > 0) throw new InputError(`${label}: ${family} lacks ${quote(missing.join(''))} (${fix})`);
    if (!isBundled(name)) warn(`${label}: ${family} stands in for the font ${quote(name)} (to keep it, ${fix})`);
    list.push({ ...font, origin: 3, fPath: `data:font/ttf;base64,${file.toString('base64')}` });
  }
  json.fonts = { list };
  // One character of type 1, a composition, makes Skottie prefer the file's outlines to the machine's fonts.
  json.chars = chars.length > 0 ? [...chars, { t: 1 }] : undefined;
}
