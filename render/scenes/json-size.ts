import { InputError } from '../../src/errors/errors.ts';

/** A small value takes many times its bytes in memory. */
const MAX_VALUES = 3_000_000;
/** It keeps every recursive step well inside the stack. */
const MAX_NESTING = 256;

/** Refuses JSON that would exhaust the heap or the stack of a parser that knows no limits. It checks no syntax. */
export function checkJsonSize(text: string, name: string): void {
  let [line, depth, values, isInString] = [1, 0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const sign = text[at];
    // No string spans lines, so a stray quote in a comment misleads for one line only.
    if (sign === '\n') [line, isInString] = [line + 1, false];
    else if (sign === '"') isInString = !isInString;
    else if (isInString) at += sign === '\\' ? 1 : 0;
    else if (sign === ']' || sign === '}') depth = Math.max(0, depth - 1);
    else if (sign === '[' || sign === '{' || sign === ',') {
      if (sign !== ',' && ++depth > MAX_NESTING)
        throw new InputError(`${name}:${line}: nesting is too deep, expected at most ${MAX_NESTING} levels`);
      if (++values > MAX_VALUES)
        throw new InputError(`${name}:${line}: the file is too large, expected at most ${MAX_VALUES} values`);
    }
  }
}
