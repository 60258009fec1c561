import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import { MAX_NESTING, MAX_VALUES } from './limits.ts';
import { Node } from './node.ts';
import type { Problems } from './problems.ts';

const EXPECTED: Record<ReturnType<typeof printParseErrorCode>, string> = {
  InvalidSymbol: 'JSON (put keys and strings in double quotes)',
  InvalidNumberFormat: 'a number such as 12 or -0.5',
  UnexpectedEndOfNumber: 'a number such as 12 or -0.5',
  PropertyNameExpected: 'a key in double quotes',
  ValueExpected: 'a value',
  ColonExpected: 'a colon before it',
  CommaExpected: 'a comma before it',
  CloseBraceExpected: 'a closing }',
  CloseBracketExpected: 'a closing ]',
  EndOfFileExpected: 'the end of the file',
  InvalidCommentToken: 'a comment that starts with // or /*',
  UnexpectedEndOfComment: 'a closing */',
  UnexpectedEndOfString: 'a closing quote on the same line (for a line break, write \\n)',
  InvalidUnicode: 'four hexadecimal digits after \\u',
  InvalidEscapeCharacter: 'an escape that JSON knows (for a backslash, write \\\\)',
  InvalidCharacter: 'no control character in a string (for a tab, write \\t)',
  '<unknown ParseErrorCode>': 'JSON',
};

/** Parses JSON with comments and trailing commas. Broken syntax throws; a repeated key is left in `problems`. */
export function parseDocument(text: string, problems: Problems): Node {
  const open: { path: string; content: Node[] | Map<string, Node> }[] = [];
  let root: Node | undefined;
  let key = '';
  let brokenLine = -1;
  let values = 0;

  function add(offset: number, content: Node['content']): Node {
    if (++values > MAX_VALUES) {
      throw new InputError(`${problems.locate(offset)}: the file is too large, expected at most ${MAX_VALUES} values`);
    }
    const parent = open.at(-1);
    if (!parent) return (root = new Node({ offset, path: '' }, content));
    const { path, content: siblings } = parent;
    const isList = Array.isArray(siblings);
    const node = new Node({ offset, path: isList ? `${path}[${siblings.length}]` : memberPath(path, key) }, content);
    if (isList) siblings.push(node);
    else if (!siblings.has(key)) siblings.set(key, node);
    else if (brokenLine < 0) problems.report(node, 'is given twice, expected it once (remove one)');
    return node;
  }

  function begin(offset: number, content: Node[] | Map<string, Node>): void {
    if (open.length === MAX_NESTING) {
      throw new InputError(`${problems.locate(offset)}: nesting is too deep, expected at most ${MAX_NESTING} levels`);
    }
    open.push({ path: add(offset, content).origin.path, content });
  }

  const visitor: Parameters<typeof visit>[1] = {
    onObjectBegin: (offset) => begin(offset, new Map()),
    onArrayBegin: (offset) => begin(offset, []),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onObjectProperty: (name) => void (key = name),
    onLiteralValue: (value, offset) => void add(offset, value),
    onError(code, offset, length, line) {
      // What follows on the same line is nearly always the parser finding its feet again.
      if (line === brokenLine) return;
      brokenLine = line;
      const token = text.slice(offset, offset + length);
      const found = token === '' ? 'the end of the file' : /^"[^"]{0,40}"$/.test(token) ? token : quote(token);
      problems.at(offset, `found ${found}, expected ${EXPECTED[printParseErrorCode(code)]}`);
    },
  };
  visit(text, visitor, { allowTrailingComma: true });
  if (brokenLine >= 0) problems.throwIfAny();
  return root!;
}

function memberPath(path: string, key: string): string {
  if (!/^[\w$:-]+$/.test(key)) return `${path}[${quote(key)}]`;
  return path === '' ? key : `${path}.${key}`;
}
