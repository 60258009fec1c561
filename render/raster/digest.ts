import { createHash } from 'node:crypto';

const digests = new WeakMap<object, string>();

/** A short name for plain, immutable data, equal only for equal data. It is worked out once for each object. */
export function digestOf(data: object): string {
  const digest = digests.get(data) ?? createHash('sha256').update(JSON.stringify(data)).digest('base64');
  digests.set(data, digest);
  return digest;
}
