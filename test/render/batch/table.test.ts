import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RowParams } from '../../../render/batch/row-params.ts';
import { readTable } from '../../../render/batch/table.ts';
import { scratchFolder } from '../../support/scratch.ts';

const SPECS = { fullName: { type: 'string' }, price: { type: 'number', default: 0 } };
const CLEAN = 'fullName,price\nZoë €,1234.5\n"Lee, Jo",2\n';
const ROWS = [
  { fullName: 'Zoë €', price: 1234.5 },
  { fullName: 'Lee, Jo', price: 2 },
];

async function read(contents, name = 'rows.csv', options = {}) {
  const file = join(scratchFolder({ [name]: contents }), name);
  const table = await readTable(file, Object.keys(SPECS), { warn() {}, ...options });
  const reader = new RowParams(table, SPECS, {});
  return table.rows.map((row) => reader.read(row, (problem) => expect.fail(`${row.place}: ${problem}`)));
}

test.each([
  ['clean', CLEAN],
  ['with a BOM and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['in UTF-16, with tabs', Buffer.from('\ufefffullName\tprice\t\nZoë €\t1234.5\t\n"Lee, Jo"\t2\t\n', 'utf16le')],
  ['in UTF-16 with no BOM', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['in Windows-1252', Buffer.from(CLEAN.replace('€', '\x80'), 'latin1')],
  ['with decimal commas', 'sep=;\nfullName;price\nZoë €;1.234,5\nLee, Jo;2,000\n'],
  ['with a title and blank rows', 'Price,\n,\n FULL NAME , Price\n\nZoë €,"1,234.50"\n,\n"Lee, Jo", 2\n'],
  ['as JSON', JSON.stringify(ROWS, null, 2), 'rows.json'],
  ['as JSON Lines', `${ROWS.map((row) => JSON.stringify(row)).join('\r\n\r\n')}\n`, 'rows.jsonl'],
])('data %s gives the same rows', async (_, contents, name) => {
  expect(await read(contents, name)).toEqual(ROWS);
});

test('a code page is guessed aloud, or must be named', async () => {
  const warnings = [];
  await read(Buffer.from('fullName\nZo\xeb\n', 'latin1'), 'a.csv', { warn: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringMatching(/a\.csv:2: .*Windows-1252, which gives "Zoë"/)]);
  const russian = Buffer.from('fullName\n\xc8\xe2\xe0\xed\n', 'latin1');
  await expect(read(russian)).rejects.toThrow(/rows\.csv:2: .*set encoding/);
  expect(await read(russian, 'a.csv', { encoding: 'windows-1251' })).toEqual([{ fullName: 'Иван' }]);
});

test.each([
  ['fullName;price\na;1.234\n', 'a.csv', /:2: row 1: column "price": "1.234" could mean 1234 or 1.234/],
  ['fullName,price\n"a\nb",1\nc,x\n', 'a.csv', /:4: row 2: column "price"/],
  ['fullName,price\na,1\n"b,2\nc,3\n', 'a.csv', /:3: a quote is never closed/],
  ['fullName,full name\na,b\n', 'a.csv', /sets "fullName" too/],
  ['a,1\nb,2\n', 'a.csv', /expected a header that names "fullName" or "price"/],
  ['{"fullName":"a"}\n{"fullName" "b"}\n', 'a.jsonl', /:2: colon expected/],
  ['PK', 'a.xlsx', /save the sheet as CSV/],
])('%j is refused with its cause', async (contents, name, message) => {
  await expect(read(contents, name)).rejects.toThrow(message);
});
