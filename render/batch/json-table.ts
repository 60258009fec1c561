import { createScanner, getNodeValue, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import { checkJsonSize } from '../scenes/json-size.ts';
import type { Cell, Row, Table } from './table.ts';

/** Reads a list of objects, or one object on each line. Which it is shows in the text, whatever the file's name. */
export function jsonTable(text: string, name: string): Table {
  checkJsonSize(text, name);
  const scanner = createScanner(text, true);
  scanner.scan();
  const isList = text[scanner.getTokenOffset()] === '[';
  const pieces = isList ? [text] : text.split('\n');
  const rows: Row[] = [];
  for (const [index, piece] of pieces.entries()) {
    const lineAt = lineCounter(piece, index + 1);
    const errors: ParseError[] = [];
    const root = parseTree(piece, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors.length > 0) {
      const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
      const expected = 'expected a JSON list of objects, or one object on each line';
      throw new InputError(`${name}:${lineAt(errors[0].offset)}: ${cause.toLowerCase()}; ${expected}`);
    }
    for (const node of (isList ? root?.children : root && [root]) ?? []) {
      rows.push(rowOf(node, piece, `${name}:${lineAt(node.offset)}: row ${rows.length + 1}`));
    }
  }
  return { name, rows, decimalMark: '.' };
}

function rowOf(node: Node, source: string, place: string): Row {
  if (node.type !== 'object') {
    return { place, cells: [], fault: `found ${quote(valueOf(node))}, expected an object such as { "name": "intro" }` };
  }
  const cells = (node.children ?? []).map(({ children: [key, item] = [] }): Cell => {
    const value = valueOf(item);
    // A number keeps its digits, which a long id would lose as a float.
    const text = typeof value === 'string' ? value : source.slice(item.offset, item.offset + item.length);
    return { column: key.value as string, text: value === null ? '' : text, value };
  });
  return { place, cells };
}

/** The parser's own objects have no prototype. */
const valueOf = (node: Node): unknown => structuredClone(getNodeValue(node));

/** Gives the line of each offset. They must come in order. */
function lineCounter(text: string, line: number): (offset: number) => number {
  let counted = 0;
  return (offset) => {
    for (; counted < offset; counted++) if (text[counted] === '\n') line++;
    return line;
  };
}
