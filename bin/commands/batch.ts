import type { Command } from 'commander';
import type { BatchOptions, BatchRow } from '../../render/batch/options.ts';
import { withProgress } from '../progress-job.ts';
import {
  addQueueOptions,
  addRenderOptions,
  commandLine,
  parseNumber,
  parseTimes,
  type ParamFlags,
  type QueueFlags,
} from '../scene-options.ts';

const EXAMPLES = `
Examples:
  kinora batch scene.ts --data rows.csv -o 'out/{name}.mp4' --workers 4
  kinora batch card.json --data posts.jsonl --at end -o 'cards/{slug}.png'`;

const WORDS: Record<BatchRow['status'], string> = {
  rendered: 'rendered',
  pending: 'to render',
  skipped: 'up to date',
  failed: 'failed',
};

export function addBatch(program: Command): void {
  const command = program
    .command('batch')
    .description('render a video or a still for each row of a CSV, JSON or JSON Lines file')
    .requiredOption('--data <file>', 'the rows; a column sets the parameter of the same name')
    .requiredOption('-o, --output <template>', "a path in which {column} is a row's cell, and {row} its number")
    .option('--encoding <name>', 'the code page of data that is not Unicode, such as windows-1251')
    .option('--force', 'render rows that are up to date too')
    .option('--dry-run', 'check the rows and list what would be rendered, but write nothing')
    .option('--workers <n>', 'render this many rows at once (default: 1)', parseNumber)
    .option('--at <times>', 'draw stills at these times, instead of videos', parseTimes);
  addQueueOptions(addRenderOptions(command)).addHelpText('after', EXAMPLES).action(batch);
}

async function batch(
  scene: string,
  { param, queue, root, ...flags }: BatchOptions & ParamFlags & QueueFlags,
): Promise<void> {
  const { runBatch } = await import('../../render/batch/batch.ts');
  const rows = await withProgress('rows', async (hooks, hideBar) => {
    const options: BatchOptions = {
      ...flags,
      ...hooks,
      onRow({ status, output, files, error }) {
        if (status === 'skipped') return;
        hideBar();
        if (error) process.stderr.write(`kinora: error: ${error.message}\n`);
        else process.stdout.write(`${files.length === 1 ? files[0] : output}\n`);
      },
    };
    if (queue === undefined) return runBatch(scene, options, commandLine(param));
    const { submitBatch } = await import('../../render/queue/submit-batch.ts');
    return submitBatch(scene, { ...options, queue, root: root! }, commandLine(param));
  });
  process.stderr.write(`kinora: ${summaryOf(rows)}\n`);
  if (rows.some(({ error }) => error)) process.exitCode = 1;
}

function summaryOf(rows: readonly BatchRow[]): string {
  const counts = Object.entries(WORDS).flatMap(([status, word]) => {
    const count = rows.filter((row) => row.status === status).length;
    return count > 0 ? [`${count} ${word}`] : [];
  });
  return counts.join(', ');
}
