import { quote } from '../errors/phrases.ts';
import { COMMANDS, isFlag, parametersOf, readNode, type PathNode } from './node.ts';

const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
/** An arc's flags need nothing between them. */
const FLAG = /[01]/y;
const SPACE = /\s*/y;
const COMMA = /,\s*/y;

/**
 * The nodes of SVG path data, or a phrase that says where it goes wrong. Unlike SVG, and like Clutter, it need not
 * begin with a move, so that it can continue another path.
 */
export function parseDescription(text: string): PathNode[] | string {
  const nodes: PathNode[] = [];
  let at = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const token = pattern.exec(text)?.[0];
    at += token?.length ?? 0;
    return token;
  };
  const fault = (expected: string, where = at): string => {
    const found = where < text.length ? quote(text.slice(where, where + 12)) : 'the end';
    return `at character ${where + 1}: found ${found}, expected ${expected}`;
  };

  for (take(SPACE); at < text.length; take(SPACE)) {
    let command = text[at];
    const parameters = parametersOf(command);
    if (!parameters) return fault(COMMANDS);
    at++;
    take(SPACE);
    let hasComma = false;
    do {
      const values: number[] = [];
      for (const name of parameters) {
        const start = at;
        const value = Number(take(isFlag(name) ? FLAG : NUMBER));
        if (!Number.isFinite(value))
          return fault(`${isFlag(name) ? '0 or 1' : 'a number'} for ${name} of ${command}`, start);
        values.push(value);
        take(SPACE);
        hasComma = take(COMMA) !== undefined;
      }
      nodes.push(readNode({ command, values }));
      // More numbers repeat the command, but those after a move draw lines.
      command = command.replace('M', 'L').replace('m', 'l');
    } while (parameters.length > 0 && (hasComma || /[-+.\d]/.test(text.charAt(at))));
  }
  return nodes;
}

/** SVG path data that parses back to the same nodes. */
export const describe = (nodes: readonly PathNode[]): string =>
  nodes.map(({ command, values }) => [command, ...values].join(' ')).join(' ');
