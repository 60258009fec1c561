import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import { isRecord } from '../values/value-type.ts';

/** The numbers that each of SVG's commands takes. */
export const PARAMETERS = {
  M: ['x', 'y'],
  L: ['x', 'y'],
  H: ['x'],
  V: ['y'],
  C: ['x1', 'y1', 'x2', 'y2', 'x', 'y'],
  S: ['x2', 'y2', 'x', 'y'],
  Q: ['x1', 'y1', 'x', 'y'],
  T: ['x', 'y'],
  A: ['rx', 'ry', 'rotation', 'largeArc', 'sweep', 'x', 'y'],
  Z: [],
} as const;

export type AbsoluteCommand = keyof typeof PARAMETERS;

/** One command of a path, as in SVG: `{ command: 'L', values: [10, 20] }`. */
export interface PathNode {
  /** In lower case, its points are relative to where the previous node ends. */
  readonly command: AbsoluteCommand | Lowercase<AbsoluteCommand>;
  readonly values: readonly number[];
}

export const COMMANDS = 'a command (M, L, H, V, C, S, Q, T, A or Z, in either case)';

/** What a command takes, or undefined if there is no such command. */
export const parametersOf = (command: unknown): readonly string[] | undefined =>
  typeof command === 'string' && /^[a-z]$/i.test(command)
    ? PARAMETERS[command.toUpperCase() as AbsoluteCommand]
    : undefined;

export const isFlag = (parameter: string): boolean => parameter === 'largeArc' || parameter === 'sweep';

/** A checked and frozen copy of a node. */
export function readNode(input: unknown): PathNode {
  const { command, values = [] } = isRecord(input) ? input : { command: undefined };
  const parameters = parametersOf(command);
  if (!parameters)
    throw new InputError(`Path: a node is ${quote(input)}, expected { command, values } with ${COMMANDS}`);
  if (!Array.isArray(values) || values.length !== parameters.length) {
    throw new InputError(`Path: the values of ${command} are ${quote(values)}, expected [${parameters.join(', ')}]`);
  }
  parameters.forEach((name, i) => {
    if (isFlag(name) ? values[i] === 0 || values[i] === 1 : Number.isFinite(values[i])) return;
    const expected = isFlag(name) ? '0 or 1' : 'a finite number';
    throw new InputError(`Path: ${name} of ${command} is ${quote(values[i])}, expected ${expected}`);
  });
  return Object.freeze({ command, values: Object.freeze([...values]) }) as PathNode;
}
