import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { get as httpGet } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startPreview } from '../../../render/preview/server.ts';

const SCENE = `import { Actor, defineScene } from 'kinora';
export default defineScene({ width: 64, height: 32, duration: 1000, play({ stage }) {
  stage.add(new Actor({ x: 4, y: 4, width: 8, height: 8, background: 'red' }));
} });`;

test('a broken scene is reported, and served once it is mended', { timeout: 30_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'kinora-preview-'));
  const file = join(folder, 'scene.ts');
  writeFileSync(file, 'let = = 1');
  const server = await startPreview({ file, paramTexts: {}, options: {} }, 0);
  onTestFinished(() => server.close().then(() => rmSync(folder, { recursive: true })));
  const get = (route: string, headers = {}) => fetch(`${server.url}/api/${route}`, { headers });
  expect(await (await get('scene')).text()).toContain('scene.ts:1:7');

  writeFileSync(`${file}.new`, SCENE);
  renameSync(`${file}.new`, file);
  await expect.poll(async () => (await get('scene')).json(), { timeout: 20_000 }).toMatchObject({ frames: 30 });
  expect(Buffer.from(await (await get('frame?frame=3&width=32')).arrayBuffer()).readUInt32BE(16)).toBe(32);
  expect(await (await get('pick?frame=0&x=6&y=6')).json()).toMatchObject({
    type: 'Actor',
    quad: [4, 4, 12, 4, 12, 12, 4, 12].map((at) => expect.closeTo(at) as unknown),
    path: ['Stage', 'Actor'],
    properties: { x: 4, width: 8 },
  });
  expect(await (await get('pick?frame=0&x=40&y=6')).json()).toBeNull();
  expect((await get('frame?frame=-1')).status).toBe(400);
  expect((await get('scene', { 'sec-fetch-site': 'cross-site' })).status).toBe(403);
  const misaddressed = new Promise((resolve) =>
    httpGet(server.url, { headers: { host: 'other.invalid' } }, (reply) => resolve(reply.resume().statusCode)),
  );
  expect(await misaddressed).toBe(403);
});
