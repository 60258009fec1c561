import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, expect, it } from 'vitest';
import { FileVersions } from '../../../../render/server/pool/file-versions.ts';

const folder = mkdtempSync(join(tmpdir(), 'kinora-versions-'));
afterAll(() => rmSync(folder, { recursive: true }));

it('follows the content, whatever the size and the time of writing say', async () => {
  const [versions, path] = [new FileVersions(), join(folder, 'file')];
  const write = (text: string) => (writeFileSync(path, text), utimesSync(path, 1, 1));
  const missing = versions.of(path);
  write('one');
  expect(versions.areCurrent([missing])).toBe(false);
  await setTimeout(50);
  const one = versions.of(path);
  for (const text of ['two', 'one', 'six', 'one']) {
    write(text);
    expect(versions.areCurrent([one])).toBe(text === 'one');
  }
  rmSync(path);
  expect(versions.areCurrent([missing])).toBe(true);
});
