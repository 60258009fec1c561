import type { Caller } from '../../jobs/caller.ts';
import type { RenderOptions } from '../../jobs/options.ts';
import type { FormatOptions } from '../../output/sink.ts';

type Listeners = Pick<RenderOptions, 'signal' | 'onProgress' | 'onWarning'>;

/** What all the ranges of a render have in common. It is small, plain data, and names no folder. */
export interface RenderRecipe {
  readonly options: Omit<RenderOptions, keyof Listeners | 'output' | 'baseDir' | 'from' | 'to' | 'workers'>;
  /** The output's, in lower case, with the dot. */
  readonly extension: string;
  /** The version of ffmpeg that must encode every range, where the format cannot mix the work of several. */
  readonly ffmpeg?: string;
}

/** What a step needs from the machine that it runs on. */
export interface RangeContext extends Listeners, Pick<RenderOptions, 'baseDir'> {
  /** Where this render's ranges are kept, and nothing else. It is made if need be, and is the caller's to remove. */
  readonly folder: string;
  /** Must have the `paramTexts` that the plan was made with. It may lend a rasteriser. */
  readonly caller: Caller;
}

/** The options that are the output format's business. */
export function formatChoices({ transparent, crf, preset, codec, quality, loop }: FormatOptions): FormatOptions {
  return { transparent, crf, preset, codec, quality, loop };
}
