import type { Caller } from '../jobs/caller.ts';
import type { StillOptions } from '../jobs/options.ts';
import { runRender } from '../jobs/render.ts';
import { runStill } from '../jobs/still.ts';
import type { Rasteriser } from '../raster/rasteriser.ts';
import type { SceneSource } from '../scenes/source.ts';
import { wantsStills } from './options.ts';
import type { RowContext, RowJob, RowOutcome, RowRunner } from './row-runner.ts';

/** Renders rows in this process. They share the compiled scene and one GL context. */
export class LocalRunner implements RowRunner {
  readonly #source: SceneSource;
  #rasteriser: Rasteriser | undefined;

  constructor(source: SceneSource) {
    this.#source = source;
  }

  async run({ options, optionPrefix }: RowJob, { warn, signal }: RowContext): Promise<RowOutcome> {
    const rasteriser = (this.#rasteriser ??= await (await import('../raster/rasteriser.ts')).Rasteriser.create());
    let assets: Iterable<string> = [];
    const caller: Caller = {
      optionPrefix,
      paramTexts: {},
      rasteriser,
      onOpen: (take) => void (assets = take.player.assets.files),
    };
    const job = { ...options, onWarning: warn, signal };
    try {
      const files = wantsStills(job)
        ? await runStill(this.#source, job as StillOptions, caller)
        : (await runRender(this.#source, job, caller)).files;
      return { files: [...new Set(files)], assets: [...assets] };
    } catch (error) {
      // A draw that was cut short may have left GL in any state.
      await this.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    this.#rasteriser?.dispose();
    this.#rasteriser = undefined;
  }
}
