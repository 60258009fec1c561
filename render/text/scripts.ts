/** ISO 15924 codes of the scripts whose letters are joined by a stroke, which letter spacing would cut. */
const JOINED = 'Arab Syrc Nkoo Mong Mand Phag Rohg Adlm Deva Beng Guru'.split(' ');

const UNJOINED = [
  'Latn Cyrl Grek Hebr Hani Hira Kana Hang Bopo Armn Geor Ethi Thaa Tfng Cher Cans',
  'Gujr Orya Taml Telu Knda Mlym Sinh Thai Laoo Tibt Mymr Khmr Java Bali',
].flatMap((codes) => codes.split(' '));

/** Stands for every script that is not listed; HarfBuzz then tells it from the text. */
export const OTHER_SCRIPT = 'Zzzz';

const SHARED = /^[\p{Script=Common}\p{Script=Inherited}]/u;

let patterns: (readonly [script: string, pattern: RegExp])[] | undefined;

/** The script of a grapheme cluster; undefined for punctuation, digits and the like, which take their neighbours'. */
export function scriptOf(grapheme: string): string | undefined {
  if (SHARED.test(grapheme)) return undefined;
  if (grapheme < '\u02b0') return 'Latn';
  patterns ??= [...UNJOINED, ...JOINED].map((script) => [script, new RegExp(`^\\p{Script=${script}}`, 'u')]);
  return patterns.find(([, pattern]) => pattern.test(grapheme))?.[0] ?? OTHER_SCRIPT;
}

/** Whether a script's letters touch. */
export const isJoined = (script: string): boolean => JOINED.includes(script);
