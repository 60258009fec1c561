import { expect, test } from 'vitest';
import { CARD, outcome, plain, running, served } from './served.ts';

test('a request for too much is refused, with the name and value of the limit', async () => {
  const limits = { pixels: 10_000, duration: 500, frames: 8, bodySize: 200, paramLength: 10 };
  const { get, post } = await served({ 'card.ts': CARD }, { limits, allowPost: true });
  for (const [path, status, limit] of [
    ['/scenes/card.png?width=200', 422, 'pixels'],
    ['/scenes/card.png?scale=3', 422, 'pixels'],
    ['/scenes/card.png?width=100000', 422, 'pixels'],
    ['/sheets/card.png?count=8', 422, 'pixels'],
    ['/previews/card.gif', 422, 'duration'],
    ['/previews/card.gif?to=0.5s&fps=30', 422, 'frames'],
    ['/sheets/card.png?count=9', 422, 'frames'],
    ['/scenes/card.png?param.title=12345678901', 414, 'paramLength'],
  ] as const)
    expect(await outcome(get(path)), path).toMatchObject({ status, error: 'limit', limit, max: limits[limit] });
  expect(await outcome(post('/render', plain('red').padEnd(201)))).toMatchObject({ status: 413, limit: 'bodySize' });

  expect((await post('/render', plain('red').padEnd(200))).status).toBe(200);
  expect((await get('/scenes/card.png?param.title=1234567890')).status).toBe(200);
  expect((await get('/previews/card.gif?to=0.5s')).status).toBe(200);
  expect(await (await get('/metrics')).text()).toContain('kinora_limit_refusals_total{limit="pixels"} 4');
});

test('a hang and a full queue get 503, a crash gets 500, and the next request is served', async () => {
  const files = {
    'hang.ts': running('for (;;);'),
    'crash.ts': running('process.kill(process.pid, "SIGKILL");'),
    'a.json': plain('red'),
  };
  const { get } = await served(files, { limits: { time: 4000, queue: 0 } });
  const hanging = outcome(get('/scenes/hang.png'));
  await expect.poll(() => outcome(get('/health'))).toMatchObject({ busy: 1 });
  expect(await outcome(get('/scenes/a.png'))).toMatchObject({ status: 503, limit: 'queue', max: 0, retryAfter: '1' });
  expect(await hanging).toMatchObject({ status: 503, limit: 'time', max: 4000, retryAfter: '10' });
  expect(await outcome(get('/scenes/crash.png'))).toMatchObject({ status: 500, error: 'worker-crashed' });
  expect((await get('/scenes/a.png')).status).toBe(200);
});

test('a scene that outgrows its worker gets 503', async () => {
  const greedy = running('const kept = []; while (kept.length < 40) kept.push(Buffer.alloc(2 ** 24, 1)); for (;;);');
  const { get } = await served({ 'greedy.ts': greedy }, { limits: { memory: 2 ** 29, time: 60_000 } });
  expect(await outcome(get('/scenes/greedy.png'))).toMatchObject({ status: 503, limit: 'memory', retryAfter: '10' });
});
