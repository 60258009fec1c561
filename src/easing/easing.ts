import { InputError } from '../errors/errors.ts';
import { didYouMean, quote } from '../errors/phrases.ts';
import { Registry } from '../scene/registry.ts';
import { parseCubicBezier, parseSteps } from './css-curves.ts';
import { type EasingMode, MODES_BY_SPELLING } from './modes.ts';
import { parseSpring } from './spring.ts';

/**
 * Maps linear progress, from 0 to 1, to eased progress, which may overshoot. `duration` is the curve's natural length
 * in milliseconds, such as a spring's settling time: an animation that is given no duration uses it.
 */
export type EasingFunction = ((progress: number) => number) & { readonly duration?: number };

/** Add a key to this interface, in `declare module 'kinora'`, to write a registered easing's name as a plain string. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users fill it by declaration merging
export interface CustomEasings {}

declare const registeredBrand: unique symbol;
type RegisteredName = string & { readonly [registeredBrand]: true };

/** How an animation is paced: a mode, a curve written as in CSS, a spring, a registered name or a function. */
export type Easing =
  | EasingMode
  | `cubic-bezier(${string})`
  | `steps(${string})`
  | `spring(${string})`
  | keyof CustomEasings
  | RegisteredName
  | EasingFunction;

const PARSERS = new Map([
  ['cubic-bezier', parseCubicBezier],
  ['steps', parseSteps],
  ['spring', parseSpring],
]);

const registered = new Registry<EasingFunction>();

/** Names an easing function, and returns the name, typed so that it is accepted wherever an easing is. */
export function registerEasing(name: string, easing: EasingFunction): RegisteredName {
  if (typeof name !== 'string' || !/^[^\s()]+$/.test(name)) {
    throw new InputError(`registerEasing(): the name is ${quote(name)}, expected a word such as "wobble"`);
  }
  if (MODES_BY_SPELLING.has(name)) {
    throw new InputError(`registerEasing(): "${name}" is a built-in easing, so choose another name`);
  }
  if (typeof easing !== 'function') {
    throw new InputError(
      `registerEasing(): "${name}" is given ${quote(easing)}, expected a function such as t => t * t`,
    );
  }
  registered.set(name, guarded(easing, `the easing "${name}"`));
  return name as RegisteredName;
}

/** The function that `easing` stands for. `place` says in an error where the value came from. */
export function resolveEasing(easing: unknown, place: string): EasingFunction {
  if (typeof easing === 'function') return guarded(easing as EasingFunction, place);
  let curve = MODES_BY_SPELLING.get(easing as string | number);
  if (typeof easing === 'string') curve ??= registered.get(easing) ?? parseCall(easing, place);
  if (curve) return curve;
  throw new InputError(`${place} is ${quote(easing)}, expected ${expectation(easing)}`);
}

function parseCall(text: string, place: string): EasingFunction | undefined {
  const [, name, list] = /^([a-z-]+)\s*\((.*)\)$/s.exec(text.trim()) ?? [];
  const parse = PARSERS.get(name);
  return parse?.(list.trim() === '' ? [] : list.split(',').map((arg) => arg.trim()), `${place} is ${quote(text)}`);
}

/** Reports a user's function that gives no number where it happens, before NaN spreads into the picture. */
function guarded(easing: EasingFunction, place: string): EasingFunction {
  const curve = (progress: number): number => {
    const eased = easing(progress);
    if (Number.isFinite(eased)) return eased;
    throw new InputError(`${place} returned ${quote(eased)} for a progress of ${progress}, expected a finite number`);
  };
  return easing.duration === undefined ? curve : Object.assign(curve, { duration: easing.duration });
}

function expectation(found: unknown): string {
  const curves = '"cubic-bezier(0.4, 0, 0.2, 1)", "steps(4)" or "spring(bounce: 0.3)"';
  if (typeof found === 'number') return `the id of a Clutter mode (1 to 31, 33, 34, or 36 to 39), ${curves}`;
  const expected = `an easing such as "easeOutCubic", ${curves}`;
  if (typeof found !== 'string') return expected;
  const modes = [...MODES_BY_SPELLING.keys()].filter((spelling) => typeof spelling === 'string');
  const calls = [...PARSERS.keys()].map((name) => `${name}()`);
  return expected + didYouMean(found.replace(/\(.*/s, '()'), [...registered.names(), ...modes, ...calls]);
}
