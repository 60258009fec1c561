import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../../render/package.ts';
import { kinora } from '../../support/cli.ts';
import { sceneModule, SLIDE } from '../../support/scene-modules.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { PASSWORD, startRedis, timestamps } from './farm.ts';

test('the program in docs/queue.md runs, and ends by itself', async () => {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync(join(packageRoot, 'docs/queue.md'), 'utf8'));
  const cwd = scratchFolder({ 'main.mjs': code, 'scene.ts': sceneModule(SLIDE) });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(packageRoot, join(cwd, 'node_modules/kinora'));
  const { port } = await startRedis();
  const env = { REDIS_URL: `redis://127.0.0.1:${port}/1`, KINORA_QUEUE_PASSWORD: PASSWORD };
  const result = await kinora([], { cwd, env, program: 'main.mjs' });
  expect(result, result.stderr).toMatchObject({ status: 0 });
  expect(timestamps(join(cwd, 'out/intro.mp4'))).toHaveLength(5);
});
