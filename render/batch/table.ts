import { extname } from 'node:path';
import { InputError } from '../../src/errors/errors.ts';
import { oneOf } from '../../src/errors/phrases.ts';
import { readTextFile, type CodePageOptions } from '../scenes/text-file.ts';

/** One value of a row. */
export interface Cell {
  /** The column's name, as the data spells it. */
  readonly column: string;
  /** As it was written. Empty for no value. */
  readonly text: string;
  /** Present where the data has types of its own, as JSON does. */
  readonly value?: unknown;
}

export interface Row {
  /** Where a message says that it is: `rows.csv:4: row 3`. */
  readonly place: string;
  readonly cells: readonly Cell[];
  /** What is wrong with its shape, if anything. */
  readonly fault?: string;
}

/** A batch's data, whatever its format. */
export interface Table {
  readonly name: string;
  readonly rows: readonly Row[];
  /** The decimal mark that the format suggests, if it does. */
  readonly decimalMark?: '.' | ',';
}

const DELIMITED = ['.csv', '.tsv', '.txt'];
const JSON_FORMS = ['.json', '.jsonl', '.ndjson'];

/** Equal for the spellings of one column: `First name`, `first_name` and `firstName`. */
export const columnKey = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}_-]/gu, '');

/** Reads a data file. `wanted` names the columns that would be of use, by which a CSV's header is found. */
export async function readTable(file: string, wanted: readonly string[], codePage: CodePageOptions): Promise<Table> {
  const extension = extname(file).toLowerCase();
  if (![...DELIMITED, ...JSON_FORMS].includes(extension)) {
    const fix = /^\.(xls.?|ods|numbers)$/.test(extension) ? ' (save the sheet as CSV)' : '';
    throw new InputError(`${file}: expected a name that ends in ${oneOf([...DELIMITED, ...JSON_FORMS])}${fix}`);
  }
  const text = (await readTextFile(file, file, codePage)).replace(/\r+\n|\r/g, '\n');
  if (text.includes('\0')) throw new InputError(`${file}: found binary data, expected text (save the sheet as CSV)`);
  if (text.trim() === '') throw new InputError(`${file}: the file is empty, expected rows of data`);
  if (DELIMITED.includes(extension)) return (await import('./csv-table.ts')).csvTable(text, file, wanted);
  return (await import('./json-table.ts')).jsonTable(text, file);
}
