import { readMotionBlur } from '../../src/compositing/motion-blur.ts';
import { InputError } from '../../src/errors/errors.ts';
import { didYouMean, quote } from '../../src/errors/phrases.ts';
import { FrameRate } from '../../src/time/frame-rate.ts';
import type { Caller } from './caller.ts';
import type { EncodeOptions, RenderOptions, SceneOptions, SheetOptions, StillOptions } from './options.ts';
import { parseTime } from './times.ts';

/** Throws an InputError, which names `place`, unless the value will do. */
type Check = (value: unknown, place: string) => void;
type Checks<Options> = Record<keyof Options, Check>;

/** The longest side of a picture, in pixels. */
export const MAX_SIDE = 16_384;
const MAX_WORKERS = 256;
const MAX_PLAYS = 65_535;
const MAX_SHEET_PICTURES = 1000;

const expecting =
  (expected: string, accepts: (value: unknown) => boolean): Check =>
  (value, place) => {
    if (!accepts(value)) throw new InputError(`${place} is ${quote(value)}, expected ${expected}`);
  };

/** A check for a whole number, both ends included. */
export const wholeNumber = (min: number, max: number): Check =>
  expecting(
    `a whole number from ${min} to ${max}`,
    (value) => typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max,
  );

const path = expecting('a path', (value) => typeof value === 'string' && value !== '' && !value.includes('\0'));
const flag = expecting('true or false', (value) => typeof value === 'boolean');
const name = expecting('a name', (value) => typeof value === 'string');
const callback = expecting('a function', (value) => typeof value === 'function');
const record = expecting('an object', (value) => typeof value === 'object' && value !== null && !Array.isArray(value));

export const SCENE_CHECKS: Checks<SceneOptions> = {
  params: record,
  seed: expecting('a whole number', Number.isSafeInteger),
  fps: (value, place) => new FrameRate(value as string, place),
  duration: parseTime,
  baseDir: path,
  onWarning: callback,
  width: wholeNumber(1, MAX_SIDE),
  scale: expecting('a number above 0', (value) => Number.isFinite(value) && (value as number) > 0),
  transparent: flag,
  motionBlur: readMotionBlur,
};

export const ENCODE_CHECKS: Checks<EncodeOptions> = { quality: wholeNumber(1, 100) };

const JOB_CHECKS = {
  ...SCENE_CHECKS,
  output: path,
  onProgress: callback,
  signal: expecting('an AbortSignal', (value) => value instanceof AbortSignal),
};

export const RENDER_CHECKS: Checks<RenderOptions> = {
  ...JOB_CHECKS,
  from: parseTime,
  to: parseTime,
  workers: wholeNumber(1, MAX_WORKERS),
  // The output format knows which values its encoder takes.
  crf: expecting('a number', Number.isFinite),
  preset: name,
  codec: name,
  ...ENCODE_CHECKS,
  loop: wholeNumber(0, MAX_PLAYS),
};

export const SHEET_CHECKS: Checks<SheetOptions> = {
  count: wholeNumber(1, MAX_SHEET_PICTURES),
  columns: wholeNumber(1, MAX_SHEET_PICTURES),
  labels: flag,
  at: (value, place) => {
    const times = [value].flat();
    if (times.length === 0) throw new InputError(`${place} is empty, expected at least one time`);
    for (const time of times) parseTime(time, place);
  },
};

export const STILL_CHECKS: Checks<StillOptions> = { ...JOB_CHECKS, ...ENCODE_CHECKS, ...SHEET_CHECKS, sheet: flag };

/** Pairs of options that say the same thing in two ways. */
const RIVALS = [
  ['width', 'scale'],
  ['at', 'count'],
];

/** Checks all that can be checked without the scene, misspelt names included. */
export function checkOptions<Options extends object>(
  options: Options,
  checks: NoInfer<Checks<Options>>,
  { optionPrefix }: Pick<Caller, 'optionPrefix'>,
): void {
  record(options, 'options');
  for (const name of Object.keys(options)) {
    if (Object.hasOwn(checks, name)) continue;
    throw new InputError(`there is no option ${quote(name)}${didYouMean(name, Object.keys(checks))}`);
  }
  for (const [name, check] of Object.entries<Check>(checks)) {
    const value = options[name as keyof Options];
    if (value !== undefined || name === 'output') check(value, optionPrefix + name);
  }
  for (const [one, other] of RIVALS) {
    if (options[one as keyof Options] === undefined || options[other as keyof Options] === undefined) continue;
    throw new InputError(`${optionPrefix}${one} and ${optionPrefix}${other} are both given, expected one of them`);
  }
}
