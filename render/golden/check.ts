import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Frame } from '../frame.ts';
import { encodePng } from '../output/png.ts';
import { compareGolden } from './suite/differences.ts';
import type { Verdict } from './verdict.ts';

/** Checks a picture against a golden file, to 1 level in any channel. `update` rewrites a golden that differs. */
export function checkGolden(name: string, frame: Frame, file: string, { update = false } = {}): Verdict {
  const verdict = (status: Verdict['status'], text: string): Verdict => ({
    name,
    status,
    message: `${name}: ${text}`,
    paths: { expected: file },
  });
  const exists = existsSync(file);
  const why = exists ? compareGolden(file, frame) : 'the golden is missing';
  if (why === undefined) return verdict('passed', 'matches');
  if (!update) return verdict(!exists ? 'missing' : why.startsWith('the golden is') ? 'damaged' : 'failed', why);
  replace(file, encodePng(frame));
  return verdict('written', `written, as ${why}`);
}

/** Renaming is atomic, so an interrupted update never leaves half a golden. */
function replace(file: string, bytes: Buffer): void {
  const draft = `${file}.${crypto.randomUUID()}`;
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, bytes);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
