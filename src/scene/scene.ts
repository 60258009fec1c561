import type { Stage } from '../actors/stage.ts';
import { readMotionBlur, type MotionBlur } from '../compositing/motion-blur.ts';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import type { Script, Step } from '../script/step.ts';
import { type FontSettings, readSceneFonts } from '../text/scene-fonts.ts';
import { FrameRate } from '../time/frame-rate.ts';
import { milliseconds } from '../time/timing.ts';
import type { Color, ColorInput } from '../values/color.ts';
import { boolean, color, integerIn } from '../values/types.ts';
import { checkKeys, isRecord, readValue } from '../values/value-type.ts';
import { checkParamSpec, type ParamSpecs, type ParamValues } from './params.ts';
import type { Random } from './random.ts';

/** What a scene's `play` is given. */
export interface PlayContext<Specs extends ParamSpecs = ParamSpecs> {
  readonly stage: Stage;
  readonly params: ParamValues<Specs>;
  readonly random: Random;
  /** The scene's time, in milliseconds. */
  readonly now: () => number;
}

/** What a scene is defined by. */
export interface SceneDefinition<Specs extends ParamSpecs = ParamSpecs> extends FontSettings {
  /** In pixels; 1280 by default. */
  readonly width?: number;
  /** In pixels; 720 by default. */
  readonly height?: number;
  /** Frames per second: `30` by default, or `29.97`, or `"30000/1001"`. */
  readonly fps?: number | string;
  /** In milliseconds. By default, until the script has ended and every finite animation has stopped. */
  readonly duration?: number;
  /** White by default. */
  readonly background?: ColorInput;
  /** Blurs what moves, as a camera's open shutter does. `true` is 180 degrees and 16 samples. Off by default. */
  readonly motionBlur?: MotionBlur | boolean;
  readonly params?: Specs;
  /** Builds the stage at time 0. As a generator, it is also the scene's script. It runs once for each instance. */
  play(context: PlayContext<Specs>): Script | Step | void;
}

/** A checked definition, from which any number of independent instances can be played. */
export interface Scene<Specs extends ParamSpecs = ParamSpecs> extends SceneDefinition<Specs> {
  readonly width: number;
  readonly height: number;
  readonly fps: number | string;
  readonly background: Color;
  readonly params: Specs;
}

/** The width or the height of a stage. */
export const stageSide = integerIn(1, 16384);

const KEYS = [
  'width',
  'height',
  'fps',
  'duration',
  'background',
  'motionBlur',
  'fonts',
  'systemFonts',
  'params',
  'play',
];

const scenes = new WeakSet<object>();

export const isScene = (value: unknown): value is Scene => isRecord(value) && scenes.has(value);

/** Checks a scene's definition. A scene module exports the result as its default. */
export function defineScene<const Specs extends ParamSpecs = Record<never, never>>(
  definition: SceneDefinition<Specs>,
): Scene<Specs> {
  checkKeys(definition, KEYS, 'defineScene()');
  const { width = 1280, height = 720, fps = 30, duration, background = 'white', params = {}, play } = definition;
  if (typeof play !== 'function') {
    throw new InputError(`the scene's play is ${quote(play)}, expected a function: *play({ stage }) { ... }`);
  }
  if (!isRecord(params)) throw new InputError(`the scene's params is ${quote(params)}, expected an object`);
  for (const name in params) checkParamSpec(params[name], `params.${name}`);
  new FrameRate(fps, "the scene's fps");
  const scene = Object.freeze({
    width: readValue(stageSide, width, "the scene's width"),
    height: readValue(stageSide, height, "the scene's height"),
    fps,
    duration: duration === undefined ? undefined : readValue(milliseconds, duration, "the scene's duration"),
    background: readValue(color, background, "the scene's background"),
    motionBlur: readMotionBlur(definition.motionBlur ?? false, "the scene's motionBlur"),
    fonts: readSceneFonts(definition.fonts ?? {}, "the scene's fonts"),
    systemFonts: readValue(boolean, definition.systemFonts ?? false, "the scene's systemFonts"),
    params: params as Specs,
    play,
  });
  scenes.add(scene);
  return scene;
}
