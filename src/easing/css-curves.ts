import bezier from 'bezier-easing';
import { InputError } from '../errors/errors.ts';
import { didYouMean, oneOf, quote } from '../errors/phrases.ts';
import { clamp } from '../values/geometry.ts';
import type { EasingFunction } from './easing.ts';

/** For each jump term of `steps()`: whether the curve jumps at its start, and at its end. */
const JUMPS = new Map<string, readonly [start: number, end: number]>([
  ['jump-start', [1, 0]],
  ['jump-end', [0, 1]],
  ['jump-both', [1, 1]],
  ['jump-none', [0, 0]],
  ['start', [1, 0]],
  ['end', [0, 1]],
]);

/** Keeps a progress such as 0.29, which a double holds as 0.28999..., on the step that it names. */
const STEP_SLACK = 1e-12;

/** A decimal number as CSS writes it. Unlike `Number`, this gives NaN for empty text and for hexadecimal. */
export const cssNumber = (text: string): number => (/^[+-]?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i.test(text) ? +text : NaN);

/** The curve `cubic-bezier(...args)`. `subject` begins each error message. */
export function parseCubicBezier(args: readonly string[], subject: string): EasingFunction {
  const numbers = args.map(cssNumber);
  if (numbers.length !== 4 || !numbers.every(Number.isFinite)) {
    throw new InputError(`${subject}, expected four numbers, as in "cubic-bezier(0.4, 0, 0.2, 1)"`);
  }
  const [x1, y1, x2, y2] = numbers;
  if (x1 < 0 || x1 > 1 || x2 < 0 || x2 > 1) {
    throw new InputError(`${subject}, expected the first and third numbers to be 0 to 1 (the other two may overshoot)`);
  }
  return bezier(x1, y1, x2, y2);
}

/** The curve `steps(...args)`. `subject` begins each error message. */
export function parseSteps(args: readonly string[], subject: string): EasingFunction {
  const [countText = '', term = 'end'] = args;
  const count = cssNumber(countText);
  if (args.length > 2 || !Number.isSafeInteger(count) || count < 1) {
    throw new InputError(`${subject}, expected a whole number of steps from 1, as in "steps(4)" or "steps(4, start)"`);
  }
  const jump = JUMPS.get(term);
  if (!jump) {
    const terms = [...JUMPS.keys()];
    throw new InputError(`${subject}, expected ${oneOf(terms)} in place of ${quote(term)}${didYouMean(term, terms)}`);
  }
  const [atStart, atEnd] = jump;
  const jumps = count - 1 + atStart + atEnd;
  if (jumps === 0) throw new InputError(`${subject}, expected at least 2 steps with jump-none`);
  return (progress) => clamp(Math.floor((progress + STEP_SLACK) * count) + atStart, 0, jumps) / jumps;
}
