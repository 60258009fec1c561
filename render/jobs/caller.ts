import type { Assets } from '../assets/assets.ts';
import type { Rasteriser } from '../raster/rasteriser.ts';
import type { Take } from './take.ts';

/** What depends on who runs a job: a program, the command line, or something that runs many. */
export interface Caller {
  /** Goes before an option's name in a message. */
  readonly optionPrefix: '' | '--';
  /** Parameters that have yet to be given their declared types. */
  readonly paramTexts: Readonly<Record<string, string>>;
  /** Where the paths among `paramTexts` start. By default they are the scene's, like any asset's. */
  readonly paramFolder?: string;
  /** Draws in place of one made for the job, and stays the caller's to dispose of. Workers have their own. */
  readonly rasteriser?: Rasteriser;
  /** Is shown the job's scene once it is open, for instance to learn afterwards which assets it read. */
  readonly onOpen?: (take: Take) => void;
  /** Is shown the assets before any scene code runs, to learn what a scene that fails to open asked for. */
  readonly onAssets?: (assets: Assets) => void;
}

export const PROGRAM: Caller = { optionPrefix: '', paramTexts: {} };
