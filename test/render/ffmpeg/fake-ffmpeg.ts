import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';

/** A shell script named ffmpeg, in which `$out` is the file to write. */
export function fakeFfmpeg(script: string) {
  const folder = scratchFolder();
  const path = join(folder, 'ffmpeg');
  const prelude = `#!/bin/sh\necho $$ > "$0.new"; /bin/mv "$0.new" "$0.pid"\nfor out; do :; done; out=\${out#file:}\n`;
  writeFileSync(path, prelude + script, { mode: 0o755 });
  const pid = async () => {
    await vi.waitUntil(() => existsSync(`${path}.pid`), 60_000);
    return Number(readFileSync(`${path}.pid`, 'utf8'));
  };
  return { folder, path, pid };
}
