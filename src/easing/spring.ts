import { InputError } from '../errors/errors.ts';
import { didYouMean, oneOf, quote } from '../errors/phrases.ts';
import { cssNumber } from './css-curves.ts';
import type { EasingFunction } from './easing.ts';

/** The physics of a spring, in seconds. */
export interface SpringOptions {
  /** How hard it pulls; a stiffer spring is quicker. 100 by default. */
  readonly stiffness?: number;
  /** The friction that brings it to rest. 10 by default. */
  readonly damping?: number;
  /** A heavier spring is slower, and swings for longer. 1 by default. */
  readonly mass?: number;
  /** Its speed towards the target at the start, in whole distances per second. 0 by default. */
  readonly velocity?: number;
  /** In place of `damping`, between -1 and 1: 0 is the quickest with no overshoot, more swings, and less creeps. */
  readonly bounce?: number;
}

type Spring = EasingFunction & { readonly duration: number };
type Rule = readonly [accepts: (value: number) => boolean, expected: string];

const POSITIVE: Rule = [(value) => value > 0, 'a number above 0'];
const RULES = new Map<string, Rule>([
  ['stiffness', POSITIVE],
  ['damping', POSITIVE],
  ['mass', POSITIVE],
  ['velocity', [() => true, 'a number']],
  ['bounce', [(value) => Math.abs(value) < 1, 'a number above -1 and below 1']],
]);

/** A spring has settled once it stays within this fraction of the distance from its target. */
const REST = 0.001;

/**
 * A damped spring as an easing. Its `duration` is the time it takes to settle, which an animation uses when it is
 * given none; any other duration plays the same curve faster or slower.
 */
export function spring(options: SpringOptions = {}): EasingFunction & { readonly duration: number } {
  if (typeof options !== 'object' || options === null) {
    throw new InputError(`spring(): the options are ${quote(options)}, expected an object such as { bounce: 0.3 }`);
  }
  return createSpring(options, 'spring()');
}

/** The curve `spring(name: value, ...)`. `subject` begins each error message. */
export function parseSpring(args: readonly string[], subject: string): EasingFunction {
  const options = new Map<string, number | string>();
  for (const arg of args) {
    const [, name, text] = /^(\w+)\s*[:=]\s*(.*)$/s.exec(arg) ?? [];
    if (name === undefined || options.has(name)) {
      throw new InputError(
        `${subject}, expected each option once, by name, as in "spring(stiffness: 200, damping: 12)"`,
      );
    }
    options.set(name, Number.isNaN(cssNumber(text)) ? text : cssNumber(text));
  }
  return createSpring(Object.fromEntries(options), subject);
}

function check(options: SpringOptions, subject: string): void {
  for (const [name, value] of Object.entries(options) as [string, unknown][]) {
    const rule = RULES.get(name);
    if (name === 'duration') {
      const fix = 'as in { duration: 600, easing: spring({ bounce: 0.3 }) }';
      throw new InputError(
        `${subject}: duration is the animation's and not the spring's, so put it beside easing, ${fix}`,
      );
    }
    if (!rule) {
      const names = [...RULES.keys()];
      throw new InputError(`${subject}: unknown option "${name}", expected ${oneOf(names)}${didYouMean(name, names)}`);
    }
    if (value !== undefined && !(typeof value === 'number' && Number.isFinite(value) && rule[0](value))) {
      throw new InputError(`${subject}: ${name} is ${quote(value)}, expected ${rule[1]}`);
    }
  }
  if (options.bounce !== undefined && options.damping !== undefined) {
    throw new InputError(`${subject}: bounce and damping both set the friction, so leave one out`);
  }
}

function createSpring(options: SpringOptions, subject: string): Spring {
  check(options, subject);
  const { stiffness = 100, damping = 10, mass = 1, velocity = 0, bounce } = options;
  let ratio = damping / (2 * Math.sqrt(stiffness * mass));
  if (bounce !== undefined) ratio = bounce >= 0 ? 1 - bounce : 1 / (1 + bounce);

  const motion = solve(Math.sqrt(stiffness / mass), ratio, velocity);
  const duration = Math.ceil(settlingTime(motion) * 1000);
  if (!(duration > 0 && Number.isSafeInteger(duration))) {
    throw new InputError(`${subject}: this spring never settles; bring its options nearer to the defaults`);
  }
  const seconds = duration / 1000;
  // What is left at the end is made up along the way, so the curve lands without a jump and starts at its own speed.
  const left = motion.remaining(seconds);
  const curve = (t: number): number => (t <= 0 ? 0 : t >= 1 ? 1 : 1 - motion.remaining(t * seconds) + left * t * t);
  return Object.assign(curve, { duration });
}

/** The distance left after t seconds, whose size is at most `amplitude(t) * exp(-decay * t)`. */
interface Motion {
  readonly decay: number;
  amplitude(t: number): number;
  remaining(t: number): number;
}

/** Solves d'' + 2 ratio frequency d' + frequency^2 d = 0 from d = 1, in forms that stay accurate near a ratio of 1. */
function solve(frequency: number, ratio: number, velocity: number): Motion {
  const friction = ratio * frequency;
  const slope = friction - velocity;
  const rate = frequency * Math.sqrt(Math.abs(1 - ratio * ratio));
  if (ratio < 1) {
    return {
      decay: friction,
      amplitude: (t) => Math.min(Math.hypot(1, slope / rate), 1 + Math.abs(slope) * t),
      remaining: (t) => Math.exp(-friction * t) * (Math.cos(rate * t) + (slope * Math.sin(rate * t)) / rate),
    };
  }
  const decay = (frequency * frequency) / (friction + rate);
  const spread = (t: number): number => (rate === 0 ? t : -Math.expm1(-2 * rate * t) / (2 * rate));
  return {
    decay,
    amplitude: (t) => 1 + Math.abs(slope - rate) * spread(t),
    remaining: (t) => Math.exp(-decay * t) * (1 + (slope - rate) * spread(t)),
  };
}

/** When the motion's envelope falls to `REST`, in seconds. Each round gains nearly a digit. */
function settlingTime(motion: Motion): number {
  let t = 0;
  for (let round = 0; round < 10; round++) t = Math.log(motion.amplitude(t) / REST) / motion.decay;
  return t;
}
