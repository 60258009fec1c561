import type { FastifyReply } from 'fastify';
import { byteRange } from './byte-range.ts';
import { Refusal } from './refusal.ts';
import type { Answer, Client } from './results.ts';

/** The client at the other end of a reply. */
export function clientOf({ request, raw }: FastifyReply): Client {
  const held = request.method === 'POST' ? [] : (request.headers['if-none-match']?.split(',') ?? []);
  return {
    // A proxy that transforms bodies weakens their tags, and If-None-Match compares weakly.
    has: (etag) => held.some((tag) => ['*', etag, `W/${etag}`].includes(tag.trim())),
    onLeave(listener) {
      if (raw.destroyed) listener();
      else raw.once('close', () => raw.writableEnded || listener());
    },
  };
}

/** Sends all of a picture, a range of it (without which Safari plays no video), or 304. `maxAge` is in seconds. */
export function sendPicture(reply: FastifyReply, { bytes, etag, cache }: Answer, type: string, maxAge: number): void {
  const { method, headers } = reply.request;
  const isKept = etag !== undefined && method !== 'POST';
  const isSame = isKept && (headers['if-range'] ?? etag) === etag;
  const range = bytes && isSame ? byteRange(bytes, headers.range) : undefined;
  if (range) reply.header('content-range', range.contentRange);
  if (bytes && range?.bytes.length === 0) {
    throw new Refusal(416, 'bad-range', `the range is outside the file's ${bytes.length} bytes`);
  }
  reply.header('x-cache', cache).header('cache-control', isKept ? `public, max-age=${maxAge}` : 'no-store');
  if (etag !== undefined) reply.header('etag', etag);
  if (!bytes) return void reply.code(304).send();
  reply.type(type);
  if (isKept) reply.header('accept-ranges', 'bytes');
  reply.code(range ? 206 : 200).send(range?.bytes ?? bytes);
}
