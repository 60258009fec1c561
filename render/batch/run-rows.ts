import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError, KinoraError } from '../../src/errors/errors.ts';
import type { Ledger } from './ledger.ts';
import type { BatchOptions, BatchRow } from './options.ts';
import type { PlannedRow } from './plan.ts';
import type { RowContext, RowJob, RowRunner } from './row-runner.ts';

/** All that the rows of one batch share. */
export interface Run extends RowContext, Pick<BatchOptions, 'force' | 'dryRun' | 'onRow' | 'onProgress'> {
  readonly ledger: Ledger;
  readonly jobOf: (row: PlannedRow) => RowJob;
  /** Without it, no row is ever up to date. */
  readonly recipeOf?: (job: RowJob) => string;
}

/** Hands each row to the next free runner, and returns the results in the rows' order. It closes the runners. */
export async function runRows(
  rows: readonly PlannedRow[],
  runners: readonly RowRunner[],
  run: Run,
): Promise<BatchRow[]> {
  const results: BatchRow[] = [];
  const waiting = rows.entries();
  const progress = { done: 0, total: rows.length };
  let isBroken = false;
  run.onProgress?.({ ...progress });

  const lanes = runners.map(async (runner) => {
    try {
      for (const [index, row] of waiting) {
        run.signal?.throwIfAborted();
        if (isBroken) return;
        results[index] = await settle(row, runner, run);
        progress.done++;
        run.onRow?.(results[index]);
        run.onProgress?.({ ...progress });
      }
    } catch (error) {
      isBroken = true;
      throw error;
    } finally {
      await runner.close();
    }
  });
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
  return results;
}

async function settle(planned: PlannedRow, runner: RowRunner, run: Run): Promise<BatchRow> {
  const { row, output, place } = planned;
  const { ledger, signal, warn } = run;
  const job = run.jobOf(planned);
  const recipe = run.recipeOf?.(job);
  const current = recipe && !run.force && (await ledger.currentFiles(output, recipe));
  if (current) return { row, output, status: 'skipped', files: current };
  if (run.dryRun) return { row, output, status: 'pending', files: [] };
  try {
    const start = Date.now();
    const outcome = await runner.run(job, { warn, signal });
    // The files are good even if the record of them cannot be kept.
    if (recipe) await ledger.record(output, recipe, outcome, start).catch((error: Error) => warn(error.message));
    return { row, output, status: 'rendered', files: outcome.files };
  } catch (cause) {
    // Ctrl-C reaches ffmpeg too, and its death can be noticed before our own signal is.
    await nextTurn();
    signal?.throwIfAborted();
    const message = `${place}: ${cause instanceof KinoraError ? cause.message : String(cause)}`;
    const error = new (cause instanceof InputError ? InputError : KinoraError)(message, { cause });
    return { row, output, status: 'failed', files: [], error };
  }
}
