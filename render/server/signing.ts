import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import { checkKeys } from '../../src/values/value-type.ts';
import { isRoute, targetOf, type Target } from './target.ts';

const MIN_KEY_LENGTH = 32;

/** How to sign a URL. Give one of `expiresIn` and `expiresAt`. */
export interface SignOptions {
  /** One of the server's keys. */
  readonly key: string;
  /** Milliseconds from now. `Infinity` lasts as long as the key does. */
  readonly expiresIn?: number;
  /** A fixed moment, which gives the same URL each time. */
  readonly expiresAt?: Date;
  /** The part of the path where the server is mounted, such as `/thumbnails`. It is not signed. */
  readonly prefix?: string;
  /** For `POST /render`: exactly what will be sent. */
  readonly body?: string | Uint8Array;
}

/** Adds `expires` and `signature` to a whole URL, or to a path with its query. */
export function signUrl(url: string | URL, options: SignOptions): string {
  checkKeys({ ...options }, ['key', 'expiresIn', 'expiresAt', 'prefix', 'body'], 'options');
  checkSigningKey(options?.key, 'key');
  const prefix = readPrefix(options.prefix);
  const isWhole = URL.canParse(String(url));
  const signed = new URL(url, 'http://localhost');
  const route = signed.pathname.slice(prefix.length);
  if (!signed.pathname.startsWith(prefix) || !isRoute(route)) {
    const fix = 'if the server is mounted under a path, give that as prefix';
    throw new InputError(`the path is ${quote(signed.pathname)}, expected one like ${prefix}/scenes/card.png (${fix})`);
  }
  if ((route === '/render') !== (options.body !== undefined))
    throw new InputError('body must be given for /render, and for no other path');
  const query = signed.searchParams;
  for (const name of ['expires', 'signature']) query.delete(name);
  const expires = expiryOf(options);
  if (expires !== Infinity) query.set('expires', String(expires));
  query.set('signature', signatureOf(messageOf(targetOf(route + signed.search), options.body), options.key));
  return isWhole ? signed.href : signed.pathname + signed.search + signed.hash;
}

/** Whether one of the keys signed this request. The time it takes says nothing of the right signature. */
export function isSigned(target: Target, body: Uint8Array | undefined, keys: readonly string[]): boolean {
  const given = Buffer.from(target.query.get('signature') ?? '');
  const message = messageOf(target, body);
  return keys.some((key) => {
    const expected = Buffer.from(signatureOf(message, key));
    return given.length === expected.length && timingSafeEqual(given, expected);
  });
}

/** Throws unless `key` is long enough to be a secret. The message never quotes it. */
export function checkSigningKey(key: unknown, place: string): void {
  if (typeof key === 'string' && key.length >= MIN_KEY_LENGTH) return;
  const found = typeof key === 'string' ? `has ${key.length} characters` : 'is not a string';
  throw new InputError(`${place} ${found}, expected ${MIN_KEY_LENGTH} characters or more (try: openssl rand -hex 32)`);
}

/** Checks the path that a server is mounted under, and drops its last slash. */
export function readPrefix(prefix: unknown = ''): string {
  if (typeof prefix === 'string' && /^(\/[^?#]*)?$/.test(prefix)) return prefix.replace(/\/$/, '');
  throw new InputError(`prefix is ${quote(prefix)}, expected a path such as "/thumbnails"`);
}

/** In seconds since 1970. */
function expiryOf({ expiresIn, expiresAt }: SignOptions): number {
  if (expiresAt === undefined && typeof expiresIn === 'number' && expiresIn > 0)
    return Math.ceil((Date.now() + expiresIn) / 1000);
  if (expiresIn === undefined && expiresAt instanceof Date && expiresAt.getTime() >= 0)
    return Math.floor(expiresAt.getTime() / 1000);
  throw new InputError('expected one of expiresIn (milliseconds above 0, or Infinity) and expiresAt (a Date)');
}

/** Sorted and escaped afresh, so that a proxy may reorder the query or escape it in another way. */
function messageOf({ path, query }: Target, body: string | Uint8Array | undefined): string {
  const covered = new URLSearchParams(query);
  covered.delete('signature');
  covered.sort();
  const digest = body === undefined ? '' : createHash('sha256').update(body).digest('hex');
  return ['kinora-1', encodeURI(path), covered.toString(), digest].join('\n');
}

const signatureOf = (message: string, key: string): string =>
  createHmac('sha256', key).update(message).digest('base64url');
