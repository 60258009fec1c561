/** The part of a body that a `Range` header asks for. */
export interface ByteRange {
  /** Empty if the range lies outside the body, which calls for status 416. */
  readonly bytes: Buffer;
  /** The value of the answer's `Content-Range` header. */
  readonly contentRange: string;
}

/** Gives nothing, and so the whole body is sent, for no range, several, or a malformed one. */
export function byteRange(body: Buffer, header = ''): ByteRange | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(header) ?? [];
  if (!from && !to) return undefined;
  const first = from ? Number(from) : Math.max(0, body.length - Number(to));
  const bytes = body.subarray(first, from && to ? Number(to) + 1 : undefined);
  const span = bytes.length > 0 ? `${first}-${first + bytes.length - 1}` : '*';
  return { bytes, contentRange: `bytes ${span}/${body.length}` };
}
