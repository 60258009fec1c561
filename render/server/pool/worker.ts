import { InputError } from '../../../src/errors/errors.ts';
import type { Assets } from '../../assets/assets.ts';
import { Rasteriser } from '../../raster/rasteriser.ts';
import { postedScene } from '../../scenes/source.ts';
import { JobFailure } from './failure.ts';
import { changedSince, FileVersions } from './file-versions.ts';
import type { Job } from './jobs.ts';
import type { Outcome, Reply, Setup } from './messages.ts';
import { SceneShelf } from './scene-shelf.ts';
import { SharedState } from './shared-state.ts';
import { Studio } from './studio.ts';
import { startWatchdog } from './watchdog.ts';

/** A worker this near its memory limit retires between jobs, so that no job fails for what earlier ones left. */
const RETIRING_SHARE = 0.8;
const MAX_WARNINGS = 20;

const setup = JSON.parse(process.argv[2]!) as Setup;
const send = process.send!.bind(process) as (reply: Reply) => void;
const versions = new FileVersions();
const shelf = new SceneShelf(setup.root, versions);

startWatchdog(setup);
// A service manager may signal every process at once, and the pool still has jobs to finish. It ends its workers itself.
for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => undefined);
const studio = new Studio(setup, await Rasteriser.create());
await studio.warmUp();
const shared = new SharedState();

async function answer(job: Job): Promise<Reply> {
  const start = Date.now();
  const opened: Assets[] = [];
  const warnings = new Set<string>();
  let ranCode = false;
  let outcome: Outcome;
  try {
    const scene =
      'file' in job.source
        ? await shelf.get(job.source.file)
        : { source: postedScene(job.source.posted, setup.root), files: [] };
    ranCode = scene.source.kind === 'module';
    const bytes = await studio.make(job, {
      source: scene.source,
      warn: (message) => void (warnings.size < MAX_WARNINGS && warnings.add(message)),
      onAssets: (assets) => opened.push(assets),
    });
    const assets = new Set(opened.flatMap(({ files }) => [...files]));
    const files = [...scene.files, ...[...assets].map((path) => versions.of(path))];
    const isSettled = !files.some(({ path }) => changedSince(path, start));
    outcome = { result: { bytes, files, isSettled, warnings: [...warnings] } };
  } catch (error) {
    outcome = failureOf(error);
  }
  for (const assets of opened) assets.close();
  const rss = process.memoryUsage.rss();
  const isSpoilt = ranCode && !shared.restore();
  return { kind: 'answer', ...outcome, rss, isSpent: isSpoilt || rss > RETIRING_SHARE * setup.memoryLimit };
}

function failureOf(error: unknown): Outcome {
  if (error instanceof JobFailure) return { failure: { kind: error.kind, message: error.message, limit: error.limit } };
  const message = error instanceof Error ? error.message : String(error);
  return { failure: { kind: error instanceof InputError ? 'input' : 'internal', message } };
}

process.on('message', (job: Job) => void answer(job).then(send));
send({ kind: 'ready', rss: process.memoryUsage.rss() });
