import bezier from 'bezier-easing';
import type { EasingFunction } from './easing.ts';

type Curve = (t: number) => number;

/** The same motion played backwards, which turns an ease-in into an ease-out and the reverse. */
function mirror(curve: Curve): Curve {
  return (t) => 1 - curve(1 - t);
}

function inOut(easeIn: Curve): Curve {
  return (t) => (t < 0.5 ? easeIn(2 * t) / 2 : 1 - easeIn(2 - 2 * t) / 2);
}

/** Dips below 0 before it sets off; a `pull` of 1.70158 dips by a tenth. */
function back(pull: number): Curve {
  return (t) => t * t * (t + pull * (t - 1));
}

/** A growing swing. As in Clutter, it is already under way at 0, by less than 1/2000. */
function elastic(period: number): Curve {
  return (t) => 2 ** (10 * (t - 1)) * Math.cos((2 * Math.PI * (t - 1)) / period);
}

/** Elastic curves never come to rest by themselves. */
function landing(curve: Curve): Curve {
  return (t) => (t === 1 ? 1 : curve(t));
}

/** A fall and three rebounds, each half as long as the one before and a quarter as high. */
function bounce(t: number): number {
  const u = t * 2.75;
  if (u < 1) return u * u;
  const [peak, half] = u < 2 ? [1.5, 0.5] : u < 2.5 ? [2.25, 0.25] : [2.625, 0.125];
  return 1 - half * half + (u - peak) * (u - peak);
}

const quad: Curve = (t) => t * t;
const cubic: Curve = (t) => t * t * t;
const quart: Curve = (t) => t * t * t * t;
const quint: Curve = (t) => t * t * t * t * t;
const sine: Curve = (t) => 1 - Math.sin(((1 - t) * Math.PI) / 2);
const expo: Curve = (t) => (t === 0 ? 0 : 2 ** (10 * (t - 1)));
const circ: Curve = (t) => 1 - Math.sqrt(1 - t * t);

/** Each mode's number in `ClutterAnimationMode`, and its curve. 32 and 35 are `steps()` and `cubic-bezier()`. */
const MODES = {
  linear: [1, (t: number): number => t],
  easeInQuad: [2, quad],
  easeOutQuad: [3, mirror(quad)],
  easeInOutQuad: [4, inOut(quad)],
  easeInCubic: [5, cubic],
  easeOutCubic: [6, mirror(cubic)],
  easeInOutCubic: [7, inOut(cubic)],
  easeInQuart: [8, quart],
  easeOutQuart: [9, mirror(quart)],
  easeInOutQuart: [10, inOut(quart)],
  easeInQuint: [11, quint],
  easeOutQuint: [12, mirror(quint)],
  easeInOutQuint: [13, inOut(quint)],
  easeInSine: [14, sine],
  easeOutSine: [15, mirror(sine)],
  easeInOutSine: [16, inOut(sine)],
  easeInExpo: [17, expo],
  easeOutExpo: [18, mirror(expo)],
  easeInOutExpo: [19, inOut(expo)],
  easeInCirc: [20, circ],
  easeOutCirc: [21, mirror(circ)],
  easeInOutCirc: [22, inOut(circ)],
  easeInElastic: [23, elastic(0.3)],
  easeOutElastic: [24, landing(mirror(elastic(0.3)))],
  easeInOutElastic: [25, landing(inOut(elastic(0.45)))],
  easeInBack: [26, back(1.70158)],
  easeOutBack: [27, mirror(back(1.70158))],
  easeInOutBack: [28, inOut(back(1.70158 * 1.525))],
  easeInBounce: [29, mirror(bounce)],
  easeOutBounce: [30, bounce],
  easeInOutBounce: [31, inOut(mirror(bounce))],
  stepStart: [33, (t: number): number => (t > 0 ? 1 : 0)],
  stepEnd: [34, (t: number): number => (t < 1 ? 0 : 1)],
  ease: [36, bezier(0.25, 0.1, 0.25, 1)],
  easeIn: [37, bezier(0.42, 0, 1, 1)],
  easeOut: [38, bezier(0, 0, 0.58, 1)],
  easeInOut: [39, bezier(0.42, 0, 0.58, 1)],
} as const satisfies Record<string, readonly [number, Curve]>;

type Nick<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Nick<Rest>}`
  : '';
type Underscored<Name extends string> = Name extends `${infer Word}-${infer Rest}`
  ? `${Word}_${Underscored<Rest>}`
  : Name;
type ModeName = keyof typeof MODES;

/** A built-in curve: `easeInQuad`, `ease-in-quad`, `CLUTTER_EASE_IN_QUAD` or `2`. */
export type EasingMode =
  ModeName | Nick<ModeName> | `CLUTTER_${Uppercase<Underscored<Nick<ModeName>>>}` | (typeof MODES)[ModeName][0];

/** The built-in curves under each of their four spellings. */
export const MODES_BY_SPELLING: ReadonlyMap<string | number, EasingFunction> = new Map(
  Object.entries(MODES).flatMap(([name, [id, curve]]) => {
    const nick = name.replace(/[A-Z]/g, '-$&').toLowerCase();
    const constant = `CLUTTER_${nick.replaceAll('-', '_').toUpperCase()}`;
    return [name, nick, constant, id].map((spelling) => [spelling, curve] as const);
  }),
);
