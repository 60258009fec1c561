import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../src/errors/errors.ts';
import { encodePng } from '../../output/png.ts';
import { compareGolden, compareRuns } from './differences.ts';
import type { Folder } from './discover.ts';
import { shoot } from './shoot.ts';

/** How to test each folder. `timeout` is in seconds. */
export type TestOptions = { at?: string[]; update?: boolean; determinism?: boolean; timeout: number };
/** What became of a folder. `status` is the exit status that it calls for. */
export type FolderResult = {
  name: string;
  status: number;
  failures: string[];
  written: string[];
  stale: string[];
  /** The pictures of the first so many failures. */
  mismatches: { time: number; actual: Buffer; expected?: Buffer }[];
};

const SPREAD = ['0', '25%', '50%', '75%', 'end'];

function replace(file: string, bytes: Buffer): void {
  const draft = `${file}.${process.pid}`;
  try {
    writeFileSync(draft, bytes);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Checks or updates one scene's goldens. Whatever goes wrong is in the result, so other scenes go on. */
export async function testFolder(folder: Folder, options: TestOptions, signal: AbortSignal): Promise<FolderResult> {
  const { path, scenes, goldens } = folder;
  const result: FolderResult = { name: path, status: 0, failures: [], written: [], stale: [], mismatches: [] };
  try {
    if (scenes.length > 1) throw new InputError('holds both scene.json and scene.ts; give each its own folder');
    const scene = join(path, scenes[0]);
    const shots = await shoot(
      { scene, at: options.at ?? (goldens.size ? [...goldens.values()] : SPREAD) },
      options.timeout,
      signal,
    );
    const times = shots.map(({ time }) => time);
    if (options.determinism) {
      const again = (await shoot({ scene, at: times, again: true }, options.timeout, signal)).reverse();
      for (const [index, shot] of shots.entries()) {
        const why = compareRuns(shot, again[index]);
        if (why) return { ...result, status: 1, failures: [`not deterministic at ${shot.time} ms: ${why}`] };
      }
    }
    for (const { time, frame } of shots) {
      const known = [...goldens].find(([, at]) => at === time)?.[0];
      const file = join(path, known ?? `at-${time}.png`);
      const why = known ? compareGolden(file, frame) : 'the golden is missing';
      if (why && options.update) {
        replace(file, await encodePng(frame));
        result.written.push(file);
      } else if (why) {
        result.mismatches.push({
          time,
          actual: await encodePng(frame),
          expected: known ? readFileSync(file) : undefined,
        });
        result.failures.push(`at ${time} ms: ${why}`);
      }
    }
    result.stale = [...goldens].filter(([, at]) => !times.includes(at)).map(([name]) => join(path, name));
    return { ...result, status: result.failures.length > 0 ? 1 : 0 };
  } catch (error) {
    const failures = [...result.failures, error instanceof Error ? error.message : String(error)];
    return { ...result, status: error instanceof InputError ? 2 : 1, failures };
  }
}
