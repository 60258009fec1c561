import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get as rawGet } from 'node:http';
import { basename, join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { kinora } from '../../support/cli.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { bytesOf, CARD, listening, outcome, plain, running, served } from './served.ts';

const pixelsOf = (file) => sharp(file).ensureAlpha().raw().toBuffer();
const swatch = (background) =>
  sharp({ create: { width: 8, height: 8, channels: 3, background } })
    .png()
    .toBuffer();
const showing = (src) =>
  JSON.stringify({ version: 1, width: 8, height: 8, duration: 100, actors: [{ type: 'image', source: src }] });

test('stills have the pixels of `kinora still`, and previews and sheets are what they say', async () => {
  const { root, get } = await served({ 'social/card.ts': CARD });
  for (const [format, type] of Object.entries({ png: 'png', jpg: 'jpeg', webp: 'webp' })) {
    const args = `still social/card.ts --at 0.5s --width 96 --param title=Hé -o out.${format}`.split(' ');
    expect(await kinora(args, { cwd: root })).toMatchObject({ status: 0 });
    const response = await get(`/scenes/social/card.${format}?at=0.5s&width=96&param.title=H%C3%A9`);
    expect(response.headers.get('content-type')).toBe(`image/${type}`);
    expect(await pixelsOf(await bytesOf(response))).toEqual(await pixelsOf(readFileSync(join(root, `out.${format}`))));
  }
  const metadata = async (path) => sharp(await bytesOf(await get(path))).metadata();
  for (const format of ['gif', 'webp'])
    expect(await metadata(`/previews/social/card.${format}?to=0.5s`)).toMatchObject({ format, pages: 5 });
  expect(await metadata('/sheets/social/card.png?count=2&labels=false')).toMatchObject({ width: 164, height: 56 });

  const video = '/previews/social/card.mp4?to=0.3s';
  const part = await get(video, { headers: { range: 'bytes=4-7' } });
  expect([part.status, part.headers.get('content-type'), await part.text()]).toEqual([206, 'video/mp4', 'ftyp']);
  expect((await get(video, { headers: { range: 'bytes=4-7', 'if-range': '"old"' } })).status).toBe(200);
  expect(await outcome(get(video, { headers: { range: 'bytes=9999999-' } }))).toMatchObject({ status: 416 });
});

test('a picture is drawn once, revalidated, and drawn again when its scene or asset changes', async () => {
  const { root, get } = await served({ 'a.json': showing('a.png'), 'a.png': await swatch('red'), 'card.ts': CARD });
  const burst = await Promise.all([1, 2, 3, 4].map(() => get('/scenes/card.png?at=1s&width=32')));
  expect(burst.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  const etag = burst[0].headers.get('etag');
  expect(etag).toMatch(/^"[\w-]{43}"$/);
  const again = await get('/scenes/card.png?width=32&at=1s', { headers: { 'if-none-match': `"x", W/${etag}` } });
  expect(again.status).toBe(304);
  expect(Object.fromEntries(again.headers)).toMatchObject({ etag, 'cache-control': 'public, max-age=60' });
  expect(await (await get('/metrics')).text()).toContain('kinora_jobs_total{outcome="completed"} 1\n');
  expect((await get('/scenes/card.png?at=1s&width=32&param.title=B')).headers.get('etag')).not.toBe(etag);

  let held = '"none"';
  async function corner() {
    const response = await get('/scenes/a.png', { headers: { 'if-none-match': held } });
    held = response.headers.get('etag') ?? held;
    return [...(await pixelsOf(await bytesOf(response))).subarray(0, 3)];
  }
  expect(await corner()).toEqual([255, 0, 0]);
  writeFileSync(join(root, 'a.png'), await swatch('blue'));
  expect(await corner()).toEqual([0, 0, 255]);
  writeFileSync(join(root, 'a.json'), plain('#0f0'));
  expect(await corner()).toEqual([0, 255, 0]);
  rmSync(join(root, 'a.json'));
  expect((await get('/scenes/a.png')).status).toBe(404);
});

test('scenes are listed, mistakes are named, and nothing outside the folder is reached or shown', async () => {
  const outside = scratchFolder({ 'secret.json': plain('red'), 'secret.png': await swatch('red') });
  const files = { 'card.ts': CARD, 'broken.ts': 'export default {{', '_lib.ts': CARD, '.hidden.ts': CARD };
  const { root, origin, get, post } = await served(
    { ...files, 'throws.ts': running(`throw new Error(new Error('in ${outside}/x').stack);`) },
    { allowPost: true },
  );
  symlinkSync(join(outside, 'secret.json'), join(root, 'link.json'));
  symlinkSync(outside, join(root, 'door'));

  const listing = await outcome(get('/scenes'));
  expect(listing).toMatchObject({
    scenes: [{ name: 'card', width: 64, params: { title: { type: 'string', default: 'Hello' } } }, { name: 'throws' }],
    skipped: [{ name: 'broken' }],
  });
  const up = `../${basename(outside)}/secret`;
  for (const name of [
    up,
    encodeURIComponent(up),
    `${outside}/secret`,
    'link',
    'door/secret',
    '_lib',
    '.hidden',
    '%00',
  ]) {
    // fetch would resolve the dots itself.
    const response = new Promise((done) => rawGet(origin, { path: `/scenes/${name}.png` }, done));
    expect(await response, name).toMatchObject({ statusCode: 404 });
  }
  for (const [path, status, words] of [
    ['/scenes/card.png?widht=3', 400, 'did you mean "width"'],
    ['/scenes/card.png?width=3&width=4', 400, 'twice'],
    ['/scenes/card.png?width=wide', 400, 'whole number'],
    ['/scenes/card.png?at=3', 400, 'a unit'],
    ['/scenes/card.png?param.titel=x', 422, 'did you mean "title"'],
    ['/scenes/card.png?param.__proto__=x', 422, 'no parameter'],
    ['/scenes/card.gif', 404, '/previews'],
    ['/scenes/%E0.png', 400, 'malformed'],
    ['/elsewhere', 404, 'no such route'],
  ] as const)
    expect(await outcome(get(path)), path).toMatchObject({ status, message: expect.stringContaining(words) });

  expect([...(await pixelsOf(await bytesOf(await post('/render', plain('#00f'))))).subarray(0, 3)]).toEqual([
    0, 0, 255,
  ]);
  expect((await post('/render?format=gif', plain('#00f'))).headers.get('content-type')).toBe('image/gif');
  expect(await outcome(post('/render', plain('red'), 'text/plain'))).toMatchObject({ status: 415 });
  expect(await outcome(post('/render', ''))).toMatchObject({ status: 400 });
  expect(await outcome(post('/render?kind=film', plain('red')))).toMatchObject({ status: 400 });
  const failures = [await outcome(get('/scenes/broken.png')), await outcome(get('/scenes/throws.png'))];
  for (const body of [CARD, showing(`${up}.png`), showing('door/secret.png'), showing('missing.png')])
    failures.push(await outcome(post('/render', body)));
  expect(failures.map(({ status }) => status)).toEqual([422, 422, 422, 422, 422, 422]);
  for (const failure of failures.slice(3, 5))
    expect(failure).toHaveProperty('message', expect.stringMatching(/outside the root|no link may lead out/));
  const told = JSON.stringify([listing, failures]);
  for (const secret of [root, basename(root), outside, process.cwd(), '   at ', 'default {{'])
    expect(told).not.toContain(secret);
});

test('the handler lives under a prefix in another app, describes itself, and closes', async () => {
  const { handler, lines } = await served({ 'a.json': plain('red') }, { prefix: '/thumbs/' });
  const origin = await listening((request, response) => handler(request, response, () => response.end('the app')));
  const get = (path, init?) => fetch(origin + path, init);
  expect((await get('/thumbs/scenes/a.png')).headers.get('content-type')).toBe('image/png');
  expect((await get('/thumbs/scenes/a.png', { method: 'HEAD' })).headers.get('x-cache')).toBe('hit');
  for (const path of ['/scenes/a.png', '/thumbs/about', '/thumbsup/health'])
    expect(await (await get(path)).text()).toBe('the app');
  expect(await outcome(get('/thumbs/health'))).toMatchObject({ status: 'ok', workers: 1 });
  expect(await outcome(get('/thumbs/render', { method: 'POST' }))).toMatchObject({
    status: 403,
    error: 'post-disabled',
  });
  const api = (await (await get('/thumbs/openapi.json')).json()) as { paths: object };
  expect(Object.keys(api.paths).sort().join(' ')).toBe(
    '/health /metrics /openapi.json /previews/{name}.{format} /scenes /scenes/{name}.{format} /sheets/{name}.{format}',
  );
  expect(await (await get('/thumbs/metrics')).text()).toContain('requests_total{route="/scenes/*",status="200"} 2');
  expect(JSON.parse(lines[1])).toMatchObject({ level: 'info', path: '/scenes/a.png', status: 200, cache: 'miss' });
  await handler.close();
  expect(await outcome(get('/thumbs/health'))).toMatchObject({ status: 503, error: 'stopping', retryAfter: '10' });
});
