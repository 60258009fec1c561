import { realpathSync, statSync } from 'node:fs';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import { checkKeys, isRecord } from '../../src/values/value-type.ts';
import type { ServerLimits, ServerOptions } from './options.ts';
import { checkSigningKey, readPrefix } from './signing.ts';

export const MEBIBYTE = 2 ** 20;

const DEFAULT_LIMITS: ServerLimits = {
  pixels: 4096 * 4096,
  duration: 10_000,
  frames: 600,
  bodySize: 2 * MEBIBYTE,
  paramLength: 2000,
  time: 10_000,
  memory: 1024 * MEBIBYTE,
  queue: 64,
};
const OPTIONS = 'root prefix allowPost keys allowUnsigned workers cacheSize maxAge limits log'.split(' ');

/** Options that have been checked and filled in. `root` is a real path. */
export interface Settings extends Required<Omit<ServerOptions, 'limits' | 'workers' | 'log'>> {
  readonly limits: ServerLimits;
  readonly workers: number | undefined;
  readonly log: ServerOptions['log'];
}

/** Checks a server's options, and fills in the defaults. */
export function readSettings(options: ServerOptions): Settings {
  if (!isRecord(options as unknown)) throw new InputError(`options is ${quote(options)}, expected { root: 'scenes' }`);
  checkKeys({ ...options }, OPTIONS, 'options');
  checkKeys({ ...options.limits }, Object.keys(DEFAULT_LIMITS), 'limits');
  const { root, keys = [], workers, cacheSize = 64 * MEBIBYTE, maxAge = 60_000, log } = options;
  const { allowPost = false, allowUnsigned = false } = options;
  if (typeof root !== 'string' || !statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`the folder to serve is ${quote(root)}, expected a folder that exists`);
  for (const [name, flag] of Object.entries({ allowPost, allowUnsigned }))
    if (typeof flag !== 'boolean') throw new InputError(`${name} is ${quote(flag)}, expected true or false`);
  if (!Array.isArray(keys)) throw new InputError('keys is not an array, expected a list of secrets');
  for (const [index, key] of keys.entries()) checkSigningKey(key, `signing key ${index + 1}`);
  if (allowUnsigned && keys.length > 0)
    throw new InputError('there are signing keys, and unsigned URLs are allowed too; expected one or the other');
  if (log !== undefined && typeof log?.write !== 'function')
    throw new InputError(`log is ${quote(log)}, expected a stream such as process.stderr`);

  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof ServerLimits)[])
    limits[name] = wholeNumber(options.limits?.[name] ?? limits[name], name === 'queue' ? 0 : 1, `the ${name} limit`);
  return {
    root: realpathSync(root),
    prefix: readPrefix(options.prefix),
    allowPost,
    allowUnsigned,
    keys: [...keys],
    workers: workers === undefined ? undefined : wholeNumber(workers, 1, 'the number of workers'),
    cacheSize: wholeNumber(cacheSize, 0, 'the cache size'),
    maxAge: wholeNumber(maxAge, 0, 'the maximum age'),
    limits,
    log,
  };
}

function wholeNumber(value: number, least: number, place: string): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new InputError(`${place} is ${quote(value)}, expected a whole number from ${least} up`);
}
