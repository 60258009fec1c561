import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../render/package.ts';
import { kinora } from '../support/cli.ts';
import { listing, scratchFolder } from '../support/scratch.ts';

test('the commands at the top of docs/cli.md run', async () => {
  const cwd = scratchFolder();
  const [, block] = /```sh\n(.*?)\n```/s.exec(readFileSync(join(packageRoot, 'docs/cli.md'), 'utf8'));
  for (const line of block.split('\n')) {
    const args = line.replace(/ +#.*/, '').split(' ').slice(1);
    expect(await kinora(args, { cwd }), line).toMatchObject({ status: 0 });
  }
  expect(listing(cwd)).toEqual(['at-0.png', 'at-1580.png', 'at-3160.png', 'intro', 'intro.mp4', 'intro/scene.ts']);
});
