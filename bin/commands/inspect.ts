import type { Command } from 'commander';
import type { Inspection } from '../../render/jobs/open-scene.ts';
import type { PlayOptions } from '../../render/jobs/options.ts';
import { addPlayOptions, commandLine, parseTimes, type ParamFlags } from '../scene-options.ts';

type Flags = PlayOptions & ParamFlags & { at?: string[]; json?: boolean };

const HEADINGS = ['id', 'x', 'y', 'width', 'height', 'opacity', 'corners on the stage'];

export function addInspect(program: Command): void {
  const command = program
    .command('inspect')
    .description('print where the actors that have an id are, without drawing')
    .option('--at <times>', 'one time, or several separated by commas (default: end)', parseTimes)
    .option('--json', 'print JSON instead of tables');
  addPlayOptions(command).action(inspect);
}

async function inspect(scene: string, { param, json, ...options }: Flags): Promise<void> {
  const { runInspect } = await import('../../render/jobs/inspect.ts');
  const inspections = await runInspect(scene, options, commandLine(param));
  process.stdout.write(`${json ? JSON.stringify(inspections) : inspections.map(table).join('\n\n')}\n`);
}

const short = (value: number): string => String(Number(value.toFixed(2)));

function table({ time, actors }: Inspection): string {
  const rows = Object.entries(actors).map(([id, { box, opacity, quad }]) => {
    const corners = [0, 2, 4, 6].map((index) =>
      quad
        .slice(index, index + 2)
        .map(short)
        .join(','),
    );
    return [id, ...box.map(short), short(opacity), corners.join('  ')];
  });
  if (rows.length === 0) return `at ${short(time)} ms: no shown actor has an id`;
  rows.unshift(HEADINGS);
  const widths = HEADINGS.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const align = (cell: string, column: number): string => {
    if (column === HEADINGS.length - 1) return cell;
    return column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  };
  return [`at ${short(time)} ms`, ...rows.map((row) => `  ${row.map(align).join('  ')}`)].join('\n');
}
