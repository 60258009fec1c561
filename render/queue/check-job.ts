import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import { isRecord } from '../../src/values/value-type.ts';
import { wantsStills } from '../batch/options.ts';
import type { RendererIdentity } from '../golden/provenance.ts';
import { PROGRAM } from '../jobs/caller.ts';
import { checkOptions, RENDER_CHECKS, STILL_CHECKS } from '../jobs/check-options.ts';
import { version } from '../package.ts';
import { Refusal } from './failure.ts';
import { JOB_FORMAT, type Job } from './job.ts';

/** Options that would have a worker read another folder, or start processes. */
const LOCAL_OPTIONS = ['baseDir', 'workers'];

const NAME = 'a relative path that stays under the root';
const isName = (value: unknown): boolean =>
  typeof value === 'string' && !/^$|^[/\\]|^[a-z]:|\0/i.test(value) && !value.split(/[/\\]/).includes('..');
const isDigest = (value: unknown): boolean =>
  value === null || (typeof value === 'string' && /^[\da-f]{64}$/.test(value));
const isFrame = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

function demand(holds: boolean, place: string, value: unknown, expected: string): asserts holds {
  if (!holds) throw new Refusal(`the job's ${place} is ${quote(value)}, expected ${expected}`);
}

/** Gives data from Redis back as a job, or refuses it. A later format starts here, by bringing earlier ones up to it. */
export function readJob(data: unknown): Job {
  demand(isRecord(data), 'data', data, 'an object');
  const isNewer = typeof data.format === 'number' && data.format > JOB_FORMAT;
  const hint = isNewer ? ' (it is from a newer Kinora: upgrade this worker)' : '';
  demand(data.format === JOB_FORMAT, 'format', data.format, JOB_FORMAT + hint);
  demand(typeof data.engine === 'string', 'engine version', data.engine, 'a text');
  demand(isRecord(data.renderer), 'renderer', data.renderer, 'an object');
  for (const key of ['scene', 'baseDir', 'output']) demand(isName(data[key]), key, data[key], NAME);
  const { files } = data;
  demand(
    isRecord(files) && Object.hasOwn(files, data.scene as string),
    'files',
    files,
    'digests, with that of the scene',
  );
  for (const [name, digest] of Object.entries(files)) {
    demand(isName(name), 'file', name, NAME);
    demand(isDigest(digest), `digest of ${name}`, digest, 'a SHA-256 in hexadecimal, or null');
  }
  checkTask(data.task);
  return data as unknown as Job;
}

/** Refuses a job from an engine that may not draw as this one does. */
export function checkAlike(job: Job, renderer: RendererIdentity): void {
  const expected = `this worker's ${quote(version)} (run one version of Kinora on every machine)`;
  demand(job.engine === version, 'engine version', job.engine, expected);
  for (const part of Object.keys({ ...renderer, ...job.renderer })) {
    const [theirs, ours] = [job.renderer[part], renderer[part]];
    if (theirs === ours) continue;
    const fix = 'give every machine the same system, packages and kind of CPU';
    throw new Refusal(`its renderer differs: the ${part} is "${ours}" here and "${theirs}" at the submitter (${fix})`);
  }
}

function checkTask(task: unknown): void {
  demand(isRecord(task) && (task.kind === 'range' || task.kind === 'row'), 'task', task, 'a range or a row');
  if (task.kind === 'row') {
    demand(isRecord(task.options), 'task.options', task.options, 'an object');
    demand(isName(task.options.output), 'task.options.output', task.options.output, NAME);
    return checkTaskOptions(task.options, wantsStills(task.options) ? STILL_CHECKS : RENDER_CHECKS);
  }
  const { range, recipe } = task;
  const isRange = isRecord(range) && isFrame(range.first) && isFrame(range.end) && range.first < range.end;
  demand(isRange, 'task.range', range, 'frame numbers, with "first" below "end"');
  demand(isRecord(recipe) && isRecord(recipe.options), 'task.recipe', recipe, 'an object with options');
  const { extension } = recipe;
  demand(
    typeof extension === 'string' && /^\.[a-z\d]+$/.test(extension),
    'task.recipe.extension',
    extension,
    'one such as ".mp4"',
  );
  checkTaskOptions({ ...recipe.options, output: extension }, RENDER_CHECKS);
}

function checkTaskOptions(options: Record<string, unknown>, checks: object): void {
  for (const name of LOCAL_OPTIONS) demand(!(name in options), `option ${name}`, options[name], 'none');
  try {
    checkOptions<object>(options, checks, PROGRAM);
  } catch (error) {
    throw error instanceof InputError ? new Refusal(`in the job's options, ${error.message}`) : error;
  }
}
