import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** The bundled families, for the SVG and Lottie renderers. They cannot set a variable font's axes, so each cut is a file. */
const FAMILIES = {
  Inter: { folder: 'inter', weights: [100, 900] },
  Lora: { folder: 'lora', weights: [400, 700] },
  'JetBrains Mono': { folder: 'jetbrains-mono', weights: [100, 800] },
} as const;

export type Family = keyof typeof FAMILIES;

const CUTS = ['Thin', 'ExtraLight', 'Light', 'Regular', 'Medium', 'SemiBold', 'Bold', 'ExtraBold', 'Black'];

/** The bundled family that is most like a font's name, or like the first in a CSS list that suggests one. */
export function familyLike(names: string): Family {
  for (const name of names.split(',')) {
    if (/mono|courier|consol|menlo/i.test(name)) return 'JetBrains Mono';
    if (/sans|inter|arial|helvetica/i.test(name)) return 'Inter';
    if (/serif|lora|times|georgia|garamond/i.test(name)) return 'Lora';
  }
  return 'Inter';
}

/** Whether a name asks for a bundled family, or leaves the choice open. */
export const isBundled = (names: string): boolean =>
  /(^|,)\s*["']?(inter|lora|jetbrains mono|sans-serif|serif|monospace)["']?\s*(,|$)/i.test(names);

/** The weight that a style's name, such as "Semi Bold Italic", stands for. */
export function weightOf(style: string): number {
  const word = style.toLowerCase().replace(/italic|oblique|[^a-z]/g, '');
  return 100 * (CUTS.findIndex((cut) => cut.toLowerCase() === word) + 1) || (word.includes('bold') ? 700 : 400);
}

/** The file of the nearest cut. */
export function fontFile(family: Family, weight: number, italic: boolean): Buffer {
  const { folder, weights } = FAMILIES[family];
  const nearest = Math.min(Math.max(weight, weights[0]), weights[1]);
  const cut = `${nearest}${CUTS[nearest / 100 - 1]}${italic ? '_Italic' : ''}`;
  const specifier = `@expo-google-fonts/${folder}/${cut}/${family.replace(' ', '')}_${cut}.ttf`;
  return readFileSync(createRequire(import.meta.url).resolve(specifier));
}

/** The characters of `text` that a font lacks. */
export async function missingFrom(font: Buffer, text: string): Promise<string[]> {
  const { Blob, Face } = await import('harfbuzzjs');
  const known = new Set(new Face(new Blob(font)).collectUnicodes());
  return [...new Set(text.replace(/[\p{Cc}\p{Cf}]/gu, ''))].filter((letter) => !known.has(letter.codePointAt(0)!));
}
