import { InputError } from '../errors/errors.ts';
import { didYouMean, quote } from '../errors/phrases.ts';
import { graphemesOf } from '../text/segments.ts';
import { modifier } from './options.ts';

/** The keys that have a name, as on the web. Any other is written as the character that it types. */
const NAMED_KEYS = [
  ...'Shift Control Alt Meta Enter Tab Escape Backspace Delete Insert Space'.split(' '),
  ...'ArrowLeft ArrowRight ArrowUp ArrowDown Home End PageUp PageDown'.split(' '),
  ...Array.from({ length: 12 }, (_, index) => `F${index + 1}`),
];

const ALIASES = new Map([
  ['Space', ' '],
  ['\n', 'Enter'],
  ['\r', 'Enter'],
  ['\r\n', 'Enter'],
  ['\t', 'Tab'],
]);

const FIXES = new Map(
  Object.entries({
    Ctrl: 'Control',
    Cmd: 'Meta',
    Return: 'Enter',
    Esc: 'Escape',
    Left: 'ArrowLeft',
    Right: 'ArrowRight',
    Up: 'ArrowUp',
    Down: 'ArrowDown',
  }),
);

/** What events call a key. */
export const canonicalKey = (key: string): string => ALIASES.get(key) ?? key;

/** Whether a key, as events call it, types itself. */
export const isCharacter = (key: string): boolean => !NAMED_KEYS.includes(key) && !/\p{Cc}/u.test(key);

/** The keys of a chord such as `Control+Shift+ArrowLeft`, in the order in which they go down. */
export function readChord(chord: unknown, place: string): string[] {
  const refuse = (hint: string): never => {
    throw new InputError(
      `${place} is ${quote(chord)}, expected a key such as "a", "Enter" or "Shift+ArrowLeft"${hint}`,
    );
  };
  if (typeof chord !== 'string') return refuse('');
  const keys = chord.split(/(?<=[^+])\+/);
  for (const [index, key] of keys.entries()) {
    if (!NAMED_KEYS.includes(key) && graphemesOf(key).length !== 1) {
      refuse(FIXES.has(key) ? ` (write "${FIXES.get(key)}")` : didYouMean(key, NAMED_KEYS));
    }
    if (index < keys.length - 1 && !modifier.read(key)) refuse(' (only Shift, Control, Alt and Meta go before a "+")');
  }
  return keys.map(canonicalKey);
}
