import { rmSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import type { Command } from 'commander';
import { discover } from '../../render/golden/suite/discover.ts';
import type { FolderResult, TestOptions } from '../../render/golden/suite/test-folder.ts';
import { checkTolerance, type Tolerance } from '../../render/golden/tolerance.ts';
import { InputError } from '../../src/errors/errors.ts';
import { parseTimeLimit } from '../amounts.ts';
import { interruptibly } from '../interruption.ts';
import { parseNumber, parseTimes } from '../scene-options.ts';

type Region = NonNullable<Tolerance['ignoreRegions']>[number];
type Flags = Omit<TestOptions, 'timeLimit'> &
  Tolerance & {
    ignoreRegion?: Region[];
    filter?: string;
    prune?: boolean;
    json?: boolean;
    workers: number;
    timeLimit?: number;
    junit?: string;
    report: string;
  };

export function addTest(program: Command): void {
  program
    .command('test')
    .description('compare scenes with their golden images')
    .argument('[dir]', 'the folder to search', '.')
    .option('-u, --update', 'write the goldens that are missing or differ')
    .option('--at <times>', 'the instants (default: those of the goldens, or else a spread)', parseTimes)
    .option('-t, --filter <text>', 'only the folders whose name holds this text')
    .option('--determinism', 'draw again in a fresh process, backwards and at another frame rate')
    .option('--perceptual-threshold <0..1>', 'count a pixel only beyond this difference of colour', parseNumber)
    .option('--max-different-pixels <n>', 'how many pixels may differ', parseNumber)
    .option('--max-different-share <0..1>', 'what share of the pixels may differ', parseNumber)
    .option('--ignore-region <x,y,width,height>', 'a rectangle that is not compared (repeatable)', addRegion)
    .option('--prune', 'remove stale goldens, if every scene passes')
    .option('--workers <n>', 'scenes at a time', parseNumber, Math.min(4, availableParallelism()))
    .option('--time-limit <time>', 'how long a scene may take to draw (default: 2m)', parseTimeLimit)
    .option('--json', 'print JSON')
    .option('--junit <file>', 'write JUnit XML')
    .option('--report <file>', 'where a failed run writes its HTML report', 'kinora-report.html')
    .action(test);
}

function addRegion(text: string, earlier: Region[] = []): Region[] {
  if (!/^\d+(,\d+){3}$/.test(text))
    throw new InputError(`--ignore-region is "${text}", expected x,y,width,height in pixels, such as 0,0,120,40`);
  const [x, y, width, height] = text.split(',').map(Number);
  return [...earlier, { x, y, width, height }];
}

async function test(dir: string, { filter, prune, json, junit, report, workers, ...options }: Flags): Promise<void> {
  if (!Number.isInteger(workers) || workers < 1) throw new InputError(`--workers is ${workers}, expected 1, 2, 3...`);
  const { timeLimit = 120_000 } = options;
  if (prune && filter !== undefined) throw new InputError('--prune needs a whole run; leave out --filter');
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) throw new InputError(`${dir} is not a folder`);
  const isCi = !['', '0', 'false'].includes(process.env.CI ?? '');
  if (isCi && (options.update || prune))
    console.error('kinora: warning: CI is set, so no golden is written or removed');
  const { perceptualThreshold, maxDifferentPixels, maxDifferentShare, ignoreRegion: ignoreRegions } = options;
  const tolerance = { perceptualThreshold, maxDifferentPixels, maxDifferentShare, ignoreRegions };
  checkTolerance(tolerance);
  const folders = discover(dir).filter(({ path }) => relative(dir, path).includes(filter ?? ''));
  const queue = folders.filter(({ scenes }) => scenes.length > 0);
  if (queue.length === 0)
    throw new InputError(`found no scene.ts or scene.json in ${dir}${filter ? ` for "${filter}"` : ''}`);

  const { testFolder, failuresOf } = await import('../../render/golden/suite/test-folder.ts');
  const say = (line: string): void => void (json || process.stdout.write(`${line}\n`));
  const scenes: FolderResult[] = [];
  await interruptibly(async (signal, protect) => {
    protect();
    const work = async (): Promise<void> => {
      for (let folder = queue.shift(); folder; folder = queue.shift()) {
        const result = await testFolder(folder, { ...options, timeLimit, tolerance, ci: isCi }, signal);
        if (signal.aborted) return;
        scenes.push(result);
        say(`${result.status ? '✗' : '✓'} ${result.name}`);
        for (const line of [...failuresOf(result), ...result.written.map((file) => `wrote ${file}`)])
          say(`    ${line}`);
      }
    };
    await Promise.all(queue.slice(0, workers).map(work));
    signal.throwIfAborted();
  });

  scenes.sort((a, b) => (a.name < b.name ? -1 : 1));
  const failed = scenes.filter(({ status }) => status > 0);
  const stale = folders
    .flatMap(({ path, scenes, goldens }) => (scenes.length ? [] : [...goldens.keys()].map((name) => join(path, name))))
    .concat(scenes.flatMap((scene) => scene.stale));
  const pruned = prune === true && !isCi && failed.length === 0;
  for (const file of stale) {
    if (pruned) rmSync(file);
    say(`${pruned ? 'removed' : 'stale'}: ${file}`);
  }
  say(`\n${scenes.length - failed.length} passed, ${failed.length} failed`);
  const { writeReport } = await import('../../render/golden/suite/reports.ts');
  if (junit) writeReport(junit, 'junit', scenes);
  if (failed.length > 0) {
    writeReport(report, 'html', scenes);
    say(`Report: ${report}`);
  }
  const summaries = scenes.map((scene) => ({
    name: scene.name,
    status: scene.status,
    failures: failuresOf(scene),
    written: scene.written,
  }));
  if (json) process.stdout.write(`${JSON.stringify({ version: 1, scenes: summaries, stale, pruned })}\n`);
  process.exitCode = Math.max(0, ...failed.map(({ status }) => status));
}
