import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import { checkOptions, RENDER_CHECKS, STILL_CHECKS } from '../jobs/check-options.ts';
import type { Progress, RenderOptions, StillOptions } from '../jobs/options.ts';
import { FramePattern } from '../output/frame-pattern.ts';

/** What became of one row. */
export interface BatchRow {
  /** Counts from 1, without the header and blank rows. */
  readonly row: number;
  /** The output's path, with the row's cells filled in. */
  readonly output: string;
  /** `skipped` means up to date. `pending` is what a dry run would render. */
  readonly status: 'rendered' | 'skipped' | 'failed' | 'pending';
  /** The files of a row that was rendered or skipped. */
  readonly files: readonly string[];
  /** Why it failed, after its place in the data. */
  readonly error?: Error;
}

/** The options of `batch`: those of `render`, or with `at` or `sheet` those of `still`. */
export interface BatchOptions extends RenderOptions, Partial<Omit<StillOptions, keyof RenderOptions>> {
  /** A CSV, TSV, JSON or JSON Lines file. A column sets the parameter of the same name. */
  data: string;
  /** A path in which `{column}` stands for a row's cell, and `{row}` for its number. */
  output: string;
  /** The code page of data that is not Unicode, such as `"windows-1251"`. */
  encoding?: string;
  /** How many rows are rendered at once, each in a process. Default 1: this process. */
  workers?: number;
  /** Renders rows that are up to date too. */
  force?: boolean;
  /** Checks the rows and says which would be rendered, but writes nothing. */
  dryRun?: boolean;
  /** Hears of each row as it ends. */
  onRow?: (row: BatchRow) => void;
  /** Counts rows: called with none done once all have been checked, and then after each. */
  onProgress?: (progress: Progress) => void;
}

/** Whether the rows become stills, as opposed to videos. */
export const wantsStills = (options: object): boolean =>
  Object.entries(options).some(
    ([name, value]) => (name === 'at' || name === 'sheet') && value !== undefined && value !== false,
  );

/** An output that can only be one picture shows the end, as a still does. */
export function withDefaultInstant(options: BatchOptions): BatchOptions {
  const output = typeof options?.output === 'string' ? options.output : '';
  const isPicture = /\.jpe?g$/i.test(output) || (/\.png$/i.test(output) && !new FramePattern(output).isNumbered);
  return isPicture && !wantsStills(options) ? ({ ...options, at: 'end' } as BatchOptions) : options;
}

const ofType = (type: string, expected: string) => (value: unknown, place: string) => {
  if (typeof value !== type) throw new InputError(`${place} is ${quote(value)}, expected ${expected}`);
};

const BATCH_CHECKS = {
  data: RENDER_CHECKS.output,
  workers: RENDER_CHECKS.workers,
  encoding: ofType('string', "a code page's name"),
  force: ofType('boolean', 'true or false'),
  dryRun: ofType('boolean', 'true or false'),
  onRow: ofType('function', 'a function'),
};

/** Checks all that can be checked without the scene and the data. */
export function checkBatchOptions(options: BatchOptions, caller: { readonly optionPrefix: '' | '--' }): void {
  const { optionPrefix } = caller;
  const isStill = wantsStills(options ?? {});
  const [own, other] = isStill ? [STILL_CHECKS, RENDER_CHECKS] : [RENDER_CHECKS, STILL_CHECKS];
  const checks = { ...own, ...BATCH_CHECKS };
  for (const [name, value] of Object.entries(options ?? {})) {
    if (value === undefined || name in checks || !(name in other)) continue;
    const fix = isStill ? `videos, so drop it or ${optionPrefix}at` : `stills, so drop it or add ${optionPrefix}at`;
    throw new InputError(`${optionPrefix}${name} is for ${fix}`);
  }
  const given = options && Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  checkOptions<object>(given, checks, caller);
  checks.data(options.data, `${optionPrefix}data`);
}
