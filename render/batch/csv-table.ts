import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../../src/errors/errors.ts';
import { oneOf, quote } from '../../src/errors/phrases.ts';
import { columnKey, type Row, type Table } from './table.ts';

/** A record that is not blank. */
interface Line {
  /** Where it starts. */
  readonly number: number;
  readonly texts: readonly string[];
}

/** The file as it reads with one delimiter. */
interface Reading {
  readonly delimiter: string;
  readonly lines: readonly Line[];
  /** What ended the reading early. */
  readonly fault?: string;
}

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the header is looked for, below titles and notes. */
const MAX_TITLE_LINES = 20;

/** Reads delimited text. The header and the delimiter are those that name the most of the `wanted` columns. */
export function csvTable(text: string, name: string, wanted: readonly string[]): Table {
  const keys = new Set(wanted.map(columnKey));
  const readings = DELIMITERS.map((delimiter) => read(text, delimiter));
  const [best] = readings
    .flatMap((reading) =>
      reading.lines.slice(0, MAX_TITLE_LINES).map(({ texts }, index) => {
        const matches = new Set(texts.map(columnKey).filter((key) => keys.has(key))).size;
        return { reading, index, matches, width: texts.filter(Boolean).length };
      }),
    )
    .sort((a, b) => b.matches - a.matches || b.width - a.width || a.index - b.index);
  const { delimiter, lines, fault } = best?.reading ?? readings[0];
  if (fault) throw new InputError(`${name}:${fault}`);
  if (!best?.matches) {
    const expected = `a header that names ${oneOf([...new Set(wanted)].map(quote))}`;
    throw new InputError(
      `${name}:${lines[0]?.number ?? 1}: found ${quote(lines[0]?.texts ?? '')}, expected ${expected}`,
    );
  }
  const header = lines[best.index].texts;
  const rows = lines
    .slice(best.index + 1)
    .map((line, index) => rowOf(line, header, `${name}:${line.number}: row ${index + 1}`));
  return { name, rows, decimalMark: delimiter === ';' ? ',' : '.' };
}

function rowOf({ texts }: Line, header: readonly string[], place: string): Row {
  const cells = header.flatMap((column, index) => (column ? { column, text: texts[index] ?? '' } : []));
  const extra = texts.slice(header.findLastIndex(Boolean) + 1).find(Boolean);
  if (extra === undefined) return { place, cells };
  return {
    place,
    cells,
    fault: `${quote(extra)} is past the last column (put a cell that holds the separator in quotes)`,
  };
}

function read(text: string, delimiter: string): Reading {
  const lines: Line[] = [];
  let next = 1;
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      on_record(record: string[], context) {
        const texts = record.map((cell) => cell.trim());
        if (texts.some(Boolean)) lines.push({ number: next, texts });
        next = context.lines + 1;
        return null;
      },
    });
    return { delimiter, lines };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const found = error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quote is never closed' : 'text follows a closing quote';
    return { delimiter, lines, fault: `${next}: ${found} (put the whole cell in quotes, and write "" for one inside)` };
  }
}
