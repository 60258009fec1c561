import { PROGRAM, type RenderOptions, type StillOptions } from './jobs/options.ts';
import { runRender, type RenderResult } from './jobs/render.ts';
import { runStill } from './jobs/still.ts';
import type { SceneInput } from './scenes/source.ts';

export { InputError, KinoraError } from '../src/errors/errors.ts';
export type { ActorState } from '../src/scene/inspect.ts';
export type { Frame } from './frame.ts';
export { openScene, type Inspection, type SceneHandle } from './jobs/open-scene.ts';
export type { Progress, RenderOptions, SceneOptions, StillOptions } from './jobs/options.ts';
export type { Time } from './jobs/times.ts';
export type { RenderResult, SceneInput };

/** Renders a scene to a video, or to numbered PNG frames. A file appears whole or not at all. */
export function render(scene: SceneInput, options: RenderOptions): Promise<RenderResult> {
  return runRender(scene, options, PROGRAM);
}

/** Writes a PNG file for each instant of `at`, and returns their paths in the same order. */
export function still(scene: SceneInput, options: StillOptions): Promise<string[]> {
  return runStill(scene, options, PROGRAM);
}
