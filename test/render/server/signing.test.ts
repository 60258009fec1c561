import { createHmac } from 'node:crypto';
import { createHandler, signUrl } from 'kinora/server';
import { expect, test } from 'vitest';
import { admit } from '../../../render/server/access.ts';
import { checkExposure } from '../../../render/server/listen.ts';
import { readSettings } from '../../../render/server/settings.ts';
import { targetOf } from '../../../render/server/target.ts';
import { CARD, KEY, outcome, plain, served } from './served.ts';

const OLD_KEY = 'o'.repeat(32);

test('with keys, only a signed, unchanged and unexpired request is served', async () => {
  const options = { keys: [KEY, OLD_KEY], allowPost: true, prefix: '/t', maxAge: 9_999_000 };
  const { get, post, lines } = await served({ 'a card.ts': CARD }, options);
  const sign = (url, more = {}) => signUrl(url, { key: KEY, expiresIn: 600_000, prefix: '/t', ...more });
  const path = '/t/scenes/a card.png?width=32&param.title=A%20%26%20B';
  const url = sign(path);
  const response = await get(url);
  expect(response.status).toBe(200);
  expect(Number(response.headers.get('cache-control').split('=')[1])).toBeLessThanOrEqual(601);
  const reordered = url.replace('width=32&', '').replaceAll('+', '%20') + '&width=32';
  for (const good of [reordered, sign(path, { key: OLD_KEY }), sign(path, { expiresIn: Infinity }), sign('/t/scenes')])
    expect((await get(good)).status, good).toBe(200);

  const refusals = {
    required: [path, '/t/scenes', '/t/sheets/a card.png', '/t/previews/nothing.gif', '/t/%73cenes/a card.png'],
    invalid: [
      url.replace('width=32', 'width=33'),
      url.replace('.png', '.jpg'),
      url.replace('scenes', 'sheets'),
      url.replace('expires=', 'expires=9'),
      url.replace(/expires=\d+&/, ''),
      url.slice(0, -1),
      `${url}&seed=1`,
      sign(path, { key: 'x'.repeat(32) }),
    ],
    expired: [sign(path, { expiresIn: undefined, expiresAt: new Date(1000) })],
  };
  const headers = { 'if-none-match': response.headers.get('etag') };
  for (const [why, urls] of Object.entries(refusals))
    for (const bad of urls)
      expect(await outcome(get(bad, { headers })), bad).toMatchObject({ status: 403, error: `signature-${why}` });

  const posting = sign('/t/render', { body: plain('red') });
  expect((await post(posting, plain('red'))).status).toBe(200);
  expect(await outcome(post(posting, plain('tan')))).toMatchObject({ status: 403, error: 'signature-invalid' });
  expect((await get('/t/health')).status).toBe(200);
  expect(lines.length).toBeGreaterThan(20);
  for (const secret of [KEY, url.slice(-43, -1), 'signature=']) expect(lines.join('')).not.toContain(secret);
});

test('a signature is the documented HMAC', () => {
  const signature = createHmac('sha256', KEY).update('kinora-1\n/scenes/a.png\nat=1s&expires=5&width=2\n');
  expect(signUrl('https://example.com/scenes/a.png?width=2&at=1s', { key: KEY, expiresAt: new Date(5000) })).toBe(
    `https://example.com/scenes/a.png?width=2&at=1s&expires=5&signature=${signature.digest('base64url')}`,
  );
});

test('what could never work is refused when signing or starting', async () => {
  expect(() => signUrl('/scenes/a.png', { key: 'short', expiresIn: 1 })).toThrow('key has 5 characters');
  expect(() => signUrl('/scenes/a.png', { key: KEY })).toThrow('expiresIn');
  expect(() => signUrl('/t/scenes/a.png', { key: KEY, expiresIn: 1 })).toThrow('prefix');
  expect(() => signUrl('/render', { key: KEY, expiresIn: 1 })).toThrow('body');
  for (const [options, words] of [
    [{ root: 'no such folder' }, 'a folder that exists'],
    [{ keys: [undefined] }, 'signing key 1 is not a string'],
    [{ keys: [KEY], allowUnsigned: true }, 'one or the other'],
    [{ allowUnsigned: 'false' }, 'true or false'],
    [{ limits: { pixel: 1 } }, 'did you mean "pixels"'],
    [{ limits: { time: 0 } }, 'the time limit is 0'],
  ] as const)
    await expect(createHandler({ root: '.', ...options } as never)).rejects.toThrow(words);
});

test('off loopback, signing is required unless it is turned off', () => {
  const arrive = (localAddress, options = {}) =>
    admit(targetOf('/scenes'), undefined, { localAddress } as never, readSettings({ root: '.', ...options }));
  for (const address of ['127.0.0.1', '127.8.0.1', '::1', '::ffff:127.0.0.1']) {
    expect(() => checkExposure(address, {})).not.toThrow();
    expect(arrive(address)).toBe(Infinity);
  }
  for (const address of ['0.0.0.0', '::', '192.0.2.1', '::ffff:192.0.2.1', '2001:db8::1']) {
    expect(() => checkExposure(address, {})).toThrow('--allow-unsigned');
    expect(() => arrive(address)).toThrow('only on loopback');
    for (const options of [{ keys: [KEY] }, { allowUnsigned: true }])
      expect(() => checkExposure(address, options)).not.toThrow();
    expect(arrive(address, { allowUnsigned: true })).toBe(Infinity);
  }
});
