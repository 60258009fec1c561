import { existsSync } from 'node:fs';
import { copyFile, link, mkdir, open, readFile, rename, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { explainWriteError } from '../output/destination.ts';
import { Staging } from '../output/staging.ts';

const FINISHED = 'row';
const FILES = 'files';
const LIST = 'list.json';

/** Whether a row has been rendered into its job's folder. If it is there at all, it is whole. */
export const isRowDone = (folder: string): boolean => existsSync(join(folder, FINISHED));

/** Has `fill` write a row's files under a hidden folder and list them, and then gives that folder its name. */
export async function publishRow(folder: string, fill: (draft: string) => Promise<readonly string[]>): Promise<void> {
  const place = join(folder, FINISHED);
  const staging = new Staging(place);
  try {
    const draft = join(staging.scratch, FILES);
    await mkdir(draft, { recursive: true });
    const files = await fill(draft);
    const list = join(staging.scratch, LIST);
    await writeFile(list, JSON.stringify(files.map((file) => relative(draft, file))));
    // A machine that loses power must not leave a finished name on empty files.
    for (const path of [...files, list]) {
      const file = await open(path, 'r+');
      await file.sync().finally(() => file.close());
    }
    await rename(staging.scratch, place).catch((error: unknown) => {
      if (!isRowDone(folder)) throw error;
    });
  } catch (error) {
    throw explainWriteError(place, error);
  } finally {
    staging.discard();
  }
}

/** Puts a finished row's files under `destination`, all or none, and gives their paths. It is safe to do again. */
export async function collectRow(folder: string, destination: string): Promise<string[]> {
  const names = JSON.parse(await readFile(join(folder, FINISHED, LIST), 'utf8')) as string[];
  const staging = new Staging(join(destination, names[0]));
  try {
    for (const name of names) {
      const [file, staged] = [join(folder, FINISHED, FILES, name), staging.reserve(join(destination, name))];
      await link(file, staged).catch(() => copyFile(file, staged));
    }
    return staging.commit();
  } catch (error) {
    throw explainWriteError(destination, error);
  } finally {
    staging.discard();
  }
}
