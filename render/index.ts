import type { BatchOptions, BatchRow } from './batch/options.ts';
import { PROGRAM } from './jobs/caller.ts';
import type { RenderOptions, RenderResult, StillOptions } from './jobs/options.ts';
import { runRender } from './jobs/render.ts';
import { runStill } from './jobs/still.ts';
import type { SceneInput } from './scenes/source.ts';

export { InputError, KinoraError } from '../src/errors/errors.ts';
export type { ActorState } from '../src/scene/inspect.ts';
export type { Frame } from './frame.ts';
export { openScene, type Inspection, type SceneHandle } from './jobs/open-scene.ts';
export type {
  EncodeOptions,
  Progress,
  RenderOptions,
  SceneOptions,
  SheetOptions,
  StillOptions,
} from './jobs/options.ts';
export type { StillFormat } from './output/stills.ts';
export type { Time } from './jobs/times.ts';
export type { BatchOptions, BatchRow, RenderResult, SceneInput };

/** Renders a scene to a video, or to numbered PNG frames. A file appears whole or not at all. */
export function render(scene: SceneInput, options: RenderOptions): Promise<RenderResult> {
  return runRender(scene, options, PROGRAM);
}

/** Writes a picture for each instant of `at`, or one contact sheet, and returns the paths in the same order. */
export function still(scene: SceneInput, options: StillOptions): Promise<string[]> {
  return runStill(scene, options, PROGRAM);
}

/**
 * Renders one output for each row of a data file, and says what became of each. Bad data rejects before anything is
 * written. A row that fails later does not stop the others: look for its `error`.
 */
export async function batch(scene: SceneInput, options: BatchOptions): Promise<BatchRow[]> {
  return (await import('./batch/batch.ts')).runBatch(scene, options, PROGRAM);
}
