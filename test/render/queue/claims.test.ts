import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, renameSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Claims } from '../../../render/queue/claims.ts';
import { listing, scratchFolder } from '../../support/scratch.ts';

test('the last submitter to leave a folder removes it', async () => {
  const root = scratchFolder();
  const [folder, first, second] = [join(root, 'job'), new Claims(), new Claims()];
  for (const claims of [first, second]) claims.add(folder);
  await first.clear(folder);
  expect(existsSync(folder)).toBe(true);
  await second.clear(folder);
  expect(listing(root)).toEqual([]);
});

const elsewhere = (name) => name.replace(/^claim-\w+/, 'claim-far');
const ended = (name) => name.replace(`-${process.pid}-`, `-${spawnSync('true').pid}-`);

test.each([
  ['a process that has ended', ended, 0, false],
  ['another machine, a minute old,', (name) => elsewhere(ended(name)), 1, true],
  ['another machine, an hour old,', elsewhere, 60, false],
])('whether the claim of %s holds', async (_, rename, minutes, holds) => {
  const folder = join(scratchFolder(), 'job');
  new Claims().add(folder);
  const [name] = readdirSync(folder);
  const then = new Date(Date.now() - minutes * 60_000);
  utimesSync(join(folder, name), then, then);
  renameSync(join(folder, name), join(folder, rename(name)));
  await new Claims().clear(folder);
  expect(existsSync(folder)).toBe(holds);
});
