import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { guardExit } from '../output/exit-guard.ts';

/** A path for a temporary file, which goes at `remove()` or with this process. */
export interface ScratchFile {
  readonly path: string;
  remove(): void;
}

export function scratchFile(name: string): ScratchFile {
  const folder = mkdtempSync(join(tmpdir(), 'kinora-audio-'));
  const wipe = (): void => rmSync(folder, { recursive: true, force: true });
  const unguard = guardExit(wipe);
  return {
    path: join(folder, name),
    remove() {
      unguard();
      wipe();
    },
  };
}
