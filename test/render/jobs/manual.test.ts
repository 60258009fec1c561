import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { STARTER_SCENE } from '../../../bin/starter-scene.ts';
import { packageRoot } from '../../../render/package.ts';
import { scratchFolder } from '../../support/scratch.ts';

test('the examples in docs/render-api.md run', () => {
  const cwd = scratchFolder({ 'scene.ts': STARTER_SCENE });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(packageRoot, join(cwd, 'node_modules/kinora'));
  const page = readFileSync(join(packageRoot, 'docs/render-api.md'), 'utf8');
  const printed = [...page.matchAll(/```js\n(.*?)```/gs)].map(([, code]) =>
    execFileSync(process.execPath, ['--input-type=module', '--eval', code], { cwd, encoding: 'utf8', stdio: 'pipe' }),
  );
  expect(printed).toEqual([
    '30 frames in out/intro.mp4\n',
    expect.stringMatching(/out\/at-\d+.png.*out\/at-\d+.png/),
    expect.stringMatching(/^320 180 230400 /),
  ]);
});
