import { existsSync } from 'node:fs';
import { mkdir, open, readdir, rename } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { FrameRange } from '../../jobs/frame-range.ts';
import { explainWriteError } from '../../output/destination.ts';
import { Staging } from '../../output/staging.ts';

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
    for (const name of await readdir(draft)) await flush(join(draft, name));
    await rename(draft, place).catch((error: unknown) => {
      if (!isRangeDone(folder, range)) throw error;
    });
  } catch (error) {
    throw explainWriteError(place, error);
  } finally {
    staging?.discard();
  }
}

/** Without this, a machine that loses power could leave a finished name on files that are empty. */
async function flush(path: string): Promise<void> {
  const file = await open(path, 'r+');
  await file.sync().finally(() => file.close());
}
