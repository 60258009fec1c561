import { basename, join, resolve } from 'node:path';
import { InputError } from '../../../src/errors/errors.ts';
import { encodePng } from '../../output/png.ts';
import { checkGolden } from '../check.ts';
import { reportEntry } from '../report-entry.ts';
import type { ReportEntry } from '../report/index.ts';
import type { Tolerance } from '../tolerance.ts';
import { compareRuns } from './determinism.ts';
import type { Folder } from './discover.ts';
import { shoot } from './shoot.ts';

/** How to test each folder. `timeLimit` is in milliseconds. */
export type TestOptions = {
  at?: string[];
  update?: boolean;
  ci?: boolean;
  determinism?: boolean;
  tolerance?: Tolerance;
  timeLimit: number;
};
/** What became of a folder. `status` is the exit status that it calls for. */
export type FolderResult = { name: string; status: number; entries: ReportEntry[]; written: string[]; stale: string[] };

/** Checks or updates one scene's goldens. Whatever goes wrong is in the result, so other scenes go on. */
export async function testFolder(folder: Folder, options: TestOptions, signal: AbortSignal): Promise<FolderResult> {
  const { path, scenes, goldens } = folder;
  const { at, update, ci, tolerance, timeLimit } = options;
  const name = path === '.' ? basename(resolve()) : path;
  const result: FolderResult = { name: path, status: 0, entries: [], written: [], stale: [] };
  try {
    if (scenes.length > 1) throw new InputError('holds both scene.json and scene.ts; give each its own folder');
    const scene = join(path, scenes[0]);
    const shots = await shoot(
      { scene, at: at ?? (goldens.size ? [...goldens.values()] : undefined) },
      timeLimit,
      signal,
    );
    const times = shots.map(({ time }) => time);
    if (options.determinism) {
      const again = await shoot({ scene, at: times, again: true }, timeLimit, signal);
      const explanation = compareRuns(shots, again.reverse());
      if (explanation) return { ...result, status: 1, entries: [{ name, status: 'failed', explanation }] };
    }
    for (const { time, frame, state, renderer } of shots) {
      const file = join(path, [...goldens].find(([, instant]) => instant === time)?.[0] ?? `at-${time}.png`);
      const verdict = checkGolden(`${name} at ${time} ms`, frame, file, { tolerance, update, ci, state, renderer });
      const accept = ['kinora', 'test', path.replace(/^-/, './-'), '-u', ...(at ? ['--at', `${time}ms`] : [])];
      const entry = reportEntry({ ...verdict, accept });
      // In CI a missing golden leaves no image behind, but the report should still show the picture.
      result.entries.push(verdict.status === 'missing' ? { ...entry, images: { actual: encodePng(frame) } } : entry);
      if (verdict.status === 'written') result.written.push(file);
    }
    result.stale = [...goldens].filter(([, time]) => !times.includes(time)).map(([file]) => join(path, file));
    return { ...result, status: failuresOf(result).length > 0 ? 1 : 0 };
  } catch (error) {
    result.entries.push({ name, status: 'error', explanation: error instanceof Error ? error.message : String(error) });
    return { ...result, status: error instanceof InputError ? 2 : 1 };
  }
}

/** A sentence for each thing that went wrong in a folder. */
export function failuresOf({ entries }: FolderResult): string[] {
  return entries.filter(({ status }) => status !== 'passed').map(({ explanation }) => explanation);
}
