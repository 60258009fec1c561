import { InputError } from '../../src/errors/errors.ts';
import { resolveParams, type ParamSpecs } from '../../src/scene/params.ts';
import type { Caller } from '../jobs/caller.ts';
import { printWarning, withoutRepeats } from '../jobs/warnings.ts';
import { checkWritable } from '../output/destination.ts';
import { readScene, type SceneInput, type SceneSource } from '../scenes/source.ts';
import { typedParams } from '../scenes/typed-params.ts';
import { checkJob } from './check-job.ts';
import { declaredParams } from './declared-params.ts';
import { Ledger } from './ledger.ts';
import { LocalRunner } from './local-runner.ts';
import { checkBatchOptions, wantsStills, withDefaultInstant, type BatchOptions, type BatchRow } from './options.ts';
import { OutputTemplate } from './output-template.ts';
import { planRows, type PlannedRow } from './plan.ts';
import { ProcessRunner } from './process-runner.ts';
import { recipesFor } from './recipe.ts';
import type { RowJob, RowRunner } from './row-runner.ts';
import { runRows } from './run-rows.ts';
import { readTable } from './table.ts';

/** Makes the runners of a batch that is not rendered on this machine. `specs` are the scene's parameters. */
export type RemoteRunners = (
  source: SceneSource,
  specs: ParamSpecs,
  rows: readonly PlannedRow[],
) => Promise<RowRunner[]>;

/** Checks every row of the data, and then renders those that are not up to date. */
export async function runBatch(
  scene: SceneInput,
  given: BatchOptions,
  caller: Caller,
  remote?: RemoteRunners,
): Promise<BatchRow[]> {
  const options = withDefaultInstant(given);
  checkBatchOptions(options, caller);
  const { optionPrefix, paramTexts } = caller;
  const {
    data,
    encoding,
    workers = 1,
    force,
    dryRun,
    onRow,
    onProgress,
    onWarning,
    signal,
    baseDir,
    ...rest
  } = options;
  const common = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined)) as typeof rest;
  const warn = withoutRepeats(onWarning ?? printWarning);
  const template = new OutputTemplate(options.output, wantsStills(options), `${optionPrefix}output`);
  await checkJob({ options: common, optionPrefix });
  signal?.throwIfAborted();

  const source = await readScene(scene, baseDir);
  if (workers > 1 && source.kind === 'object') {
    throw new InputError(
      `workers is ${workers}, but other processes cannot share a scene object: give the scene's path`,
    );
  }
  const specs = await declaredParams(source, options.seed ?? 0, warn);
  const shared = checkShared(specs, { ...options.params, ...typedParams(specs, paramTexts, caller.paramFolder) });
  const wanted = [...template.placeholders, ...Object.keys(specs)];
  const table = await readTable(data, wanted, { encoding, setting: `${optionPrefix}encoding`, warn });
  const inputs = [data, ...source.files];
  const rows = planRows(table, {
    template,
    specs,
    shared,
    inputs,
    baseDir: source.baseDir,
    checkOutput: checkWritable,
    warn,
  });

  const Runner = workers > 1 ? ProcessRunner : LocalRunner;
  const runners = remote
    ? await remote(source, specs, rows)
    : Array.from({ length: Math.min(workers, rows.length) }, () => new Runner(source));
  const jobOf = ({ output, params }: PlannedRow): RowJob => ({ options: { ...common, output, params }, optionPrefix });
  const ledger = await Ledger.open(template.folder);
  const recipeOf = recipesFor(source, template.folder);
  return runRows(rows, runners, { ledger, jobOf, recipeOf, force, dryRun, onRow, onProgress, warn, signal });
}

/** Checks the parameters that all rows share, which need not be all that the scene requires. */
function checkShared(specs: ParamSpecs, shared: Record<string, unknown>): Record<string, unknown> {
  const settled = Object.entries(specs).filter(
    ([name, spec]) => shared[name] !== undefined || spec.default !== undefined,
  );
  resolveParams(Object.fromEntries(settled), shared);
  return shared;
}
