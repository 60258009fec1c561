import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';

export type DecimalMark = '.' | ',';

const FORMS: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(\d*|[1-9]\d{0,2}([,\s'’]\d{3})+)(\.\d*)?(e[+-]?\d+)?$/i,
  ',': /^[+-]?(\d*|[1-9]\d{0,2}([.\s'’]\d{3})+)(,\d+)?(e[+-]?\d+)?$/i,
};

/** The text as a plain numeral, if it is a number where `mark` is the decimal mark. */
function plain(text: string, mark: DecimalMark): string | undefined {
  const signed = text.trim().replace('\u2212', '-');
  if (!/\d/.test(signed) || !FORMS[mark].test(signed)) return undefined;
  return signed.replace(/[.,\s'’]/g, (found) => (found === mark ? '.' : ''));
}

/** Reads numbers as spreadsheets write them. `1,234` has two meanings, so the file's other numbers decide. */
export class Numerals {
  /** The marks that the file's unmistakable numbers use. */
  readonly #proven: readonly DecimalMark[];
  readonly #suggested: DecimalMark | undefined;

  constructor(samples: readonly string[], suggested: DecimalMark | undefined) {
    const proves = (mark: DecimalMark, other: DecimalMark): boolean =>
      samples.some((text) => plain(text, mark) !== undefined && plain(text, other) === undefined);
    this.#proven = [...(proves('.', ',') ? ['.' as const] : []), ...(proves(',', '.') ? [',' as const] : [])];
    this.#suggested = suggested;
  }

  /** The text with a decimal point and no grouping. What is no number is returned as it is. */
  normalise(text: string): string {
    const readings = { '.': plain(text, '.'), ',': plain(text, ',') };
    const { '.': point, ',': comma } = readings;
    if (point === undefined || comma === undefined || point === comma) return point ?? comma ?? text;
    if (this.#proven.length === 1) return readings[this.#proven[0]]!;
    const mark = this.#suggested;
    if (this.#proven.length === 0 && mark && text.includes(mark)) return readings[mark]!;
    const [whole, decimal] = text.includes(',') ? [point, comma] : [comma, point];
    throw new InputError(`${quote(text)} could mean ${whole} or ${decimal} (write ${whole} or ${decimal}0)`);
  }
}
