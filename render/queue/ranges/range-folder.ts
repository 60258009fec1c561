import { existsSync } from 'node:fs';
import { mkdir, open, readdir, readFile, rename, stat, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { KinoraError } from '../../../src/errors/errors.ts';
import type { FrameRange } from '../../jobs/frame-range.ts';
import { explainWriteError } from '../../output/destination.ts';
import { Staging } from '../../output/staging.ts';

/** Lists the bytes in each of a range's files. */
const SIZES = 'sizes.json';

/** The name of a finished range's folder. It holds one video, or a PNG file for each frame. */
export const rangeName = ({ first, end }: FrameRange): string => `frames-${first}-${end}`;

/** The name of the video in a range's folder. */
export const videoName = (extension: string): string => `video${extension}`;

/** Whether a range has been rendered into `folder`. If it is there at all, it is whole. */
export function isRangeDone(folder: string, range: FrameRange): boolean {
  return existsSync(join(folder, rangeName(range)));
}

/**
 * Has `fill` write a range's files into a hidden folder, which then takes the range's name. A rename cannot replace a
 * folder that holds files, so of two workers the first wins, and nothing changes under a join that is reading it.
 */
export async function publishRange(
  folder: string,
  range: FrameRange,
  fill: (draft: string) => Promise<void>,
): Promise<void> {
  const place = resolve(folder, rangeName(range));
  let staging: Staging | undefined;
  try {
    await mkdir(folder, { recursive: true });
    staging = new Staging(place);
    const draft = staging.scratch;
    await mkdir(draft);
    await fill(draft);
    const sizes: Record<string, number> = {};
    for (const name of await readdir(draft)) sizes[name] = await flush(join(draft, name));
    await writeFile(join(draft, SIZES), JSON.stringify(sizes));
    await flush(join(draft, SIZES));
    await rename(draft, place).catch((error: unknown) => {
      if (!isRangeDone(folder, range)) throw error;
    });
  } catch (error) {
    throw explainWriteError(place, error);
  } finally {
    staging?.discard();
  }
}

/** Throws unless a range is as it was published. ffmpeg would skip a file that was cut short, and report success. */
export async function checkRange(folder: string, range: FrameRange, output: string): Promise<void> {
  const place = join(folder, rangeName(range));
  const fault = (what: string): KinoraError => new KinoraError(`cannot write ${output}: ${place} ${what}`);
  if (!isRangeDone(folder, range)) throw fault('is missing (check that every machine shares it, and render again)');
  try {
    const sizes = JSON.parse(await readFile(join(place, SIZES), 'utf8')) as Record<string, number>;
    for (const [name, expected] of Object.entries(sizes)) {
      const { size } = await stat(join(place, name));
      if (size !== expected) throw new Error(`${name} has ${size} bytes, expected ${expected}`);
    }
  } catch (error) {
    throw fault(`is damaged: ${(error as Error).message} (delete that folder, and render again)`);
  }
}

/** Gives a file's size once it is on the disk, so that a loss of power cannot leave a finished name on empty files. */
async function flush(path: string): Promise<number> {
  const file = await open(path, 'r+');
  try {
    await file.sync();
    return (await file.stat()).size;
  } finally {
    await file.close();
  }
}
