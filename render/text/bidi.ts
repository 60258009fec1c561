import { createRequire } from 'node:module';
import type { Bidi, BidiCharTypeName } from 'bidi-js';
import type { TextRequest } from '../../src/text/text-layout.ts';

/** The blocks of the right-to-left scripts, and the controls that can turn text round. */
const MAY_TURN =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** bidi-js reads UTF-16 units, so it is given these in place of characters that take two, such as emoji. */
const STAND_INS: Partial<Record<BidiCharTypeName, string>> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '#',
  NSM: '\u0300',
  BN: '\u200b',
};

let loaded: Bidi | undefined;

/** UAX 9 embedding levels: odd ones run from right to left. */
export interface BidiLevels {
  /** The paragraph's own level: the one asked for, or that of its first strong character. */
  readonly base: number;
  /** One for each UTF-16 unit. */
  readonly levels: Uint8Array;
}

/** Resolves the levels of one paragraph. */
export function bidiLevels(text: string, direction: TextRequest['direction'] = 'auto'): BidiLevels {
  if (direction !== 'rtl' && !MAY_TURN.test(text)) return { base: 0, levels: new Uint8Array(text.length) };
  const bidi = (loaded ??= (createRequire(import.meta.url)('bidi-js') as () => Bidi)());
  const standIn = (character: string): string => (STAND_INS[bidi.getBidiCharTypeName(character)] ?? '!').repeat(2);
  const { levels, paragraphs } = bidi.getEmbeddingLevels(
    text.replace(/[\u{10000}-\u{10ffff}]/gu, standIn),
    direction === 'auto' ? undefined : direction,
  );
  return { base: paragraphs[0]?.level ?? 1, levels };
}

/** Puts a line's runs in order from left to right (rule L2). */
export function visualOrder<Run extends { readonly level: number }>(runs: readonly Run[]): Run[] {
  const order = [...runs];
  for (let level = runs.reduce((highest, run) => Math.max(highest, run.level), 0); level > 0; level--) {
    for (let start = 0; start < order.length; start++) {
      let end = start;
      while (end < order.length && order[end].level >= level) end++;
      for (let a = start, b = end - 1; a < b; a++, b--) [order[a], order[b]] = [order[b], order[a]];
      start = end;
    }
  }
  return order;
}
