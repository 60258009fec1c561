import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import type { Frame } from '../../frame.ts';
import type { Shot } from './shoot.ts';

function comparePixels(was: Frame | PNG, now: Frame, levels: number): string | undefined {
  if (was.width !== now.width || was.height !== now.height)
    return `the size was ${was.width}x${was.height}, now ${now.width}x${now.height}`;
  let count = 0;
  for (let index = 0; index < now.data.length; index++) {
    if (Math.abs(was.data[index] - now.data[index]) <= levels) continue;
    count++;
    index |= 3; // On to the next pixel.
  }
  return count === 0 ? undefined : `${count} ${count === 1 ? 'pixel differs' : 'pixels differ'}`;
}

/** Why a frame does not match its golden to one level in each channel, if it does not. */
export function compareGolden(file: string, frame: Frame): string | undefined {
  const bytes = readFileSync(file);
  if (bytes.toString('latin1', 0, 64).includes('git-lfs')) return 'the golden is a Git LFS pointer; run git lfs pull';
  try {
    return comparePixels(PNG.sync.read(bytes), frame, 1);
  } catch {
    return 'the golden is damaged; restore it, or replace it with -u';
  }
}

/** The first actor and property that differ between two runs, or else the pixels. */
export function compareRuns(first: Shot, second: Shot): string | undefined {
  const values = ({ box: [x, y, width, height], quad, opacity }: Shot['actors'][string]): Map<string, string> =>
    new Map(Object.entries({ x, y, width, height, opacity, quad }).map(([name, value]) => [name, String(value)]));
  for (const id of Object.keys({ ...first.actors, ...second.actors })) {
    if (!first.actors[id] || !second.actors[id]) return `${id} is shown in only one run`;
    const then = values(second.actors[id]);
    for (const [name, was] of values(first.actors[id]))
      if (was !== then.get(name)) return `${id}.${name} was ${was}, then ${then.get(name)}`;
  }
  return comparePixels(first.frame, second.frame, 0);
}
