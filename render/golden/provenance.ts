import { deflateSync, gzipSync, inflateSync } from 'node:zlib';
import type { StageState } from '../../src/scene/stage-state.ts';

/** What drew a picture: the name or version of each part, such as `GL driver`. */
export type RendererIdentity = Readonly<Record<string, string>>;

/** What a picture shows and what drew it. A golden keeps this in a zTXt chunk, to explain a later failure. */
export interface Provenance {
  readonly state?: StageState;
  readonly renderer?: RendererIdentity;
}

const VERSION = 1;
/** The chunk's type, its keyword, and the compression method. */
const HEAD = Buffer.from('zTXtkinora\0\0', 'latin1');
const SIGNATURE_BYTES = 8;
const END_CHUNK_BYTES = 12;
const MAX_TEXT_BYTES = 1 << 24;

/** Node 20.9 has no zlib.crc32, but a gzip stream ends in the same checksum and a length. */
function crc32(bytes: Buffer): number {
  const stream = gzipSync(bytes, { level: 0 });
  return stream.readUInt32LE(stream.length - 8);
}

/** A copy of a PNG file that carries `provenance`. */
export function withProvenance(png: Buffer, { state, renderer }: Provenance): Buffer {
  if (!state && !renderer) return png;
  // PNG text is Latin-1, so all else is escaped.
  const text = JSON.stringify({ version: VERSION, renderer, state }).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const body = Buffer.concat([HEAD, deflateSync(text)]);
  const chunk = Buffer.alloc(body.length + 8);
  chunk.writeUInt32BE(body.length - 4);
  body.copy(chunk, 4);
  chunk.writeUInt32BE(crc32(body), body.length + 4);
  return Buffer.concat([png.subarray(0, -END_CHUNK_BYTES), chunk, png.subarray(-END_CHUNK_BYTES)]);
}

/** What a PNG file says of itself: nothing, if its chunk is absent, unreadable or of another version. */
export function readProvenance(png: Buffer): Provenance {
  for (let at = SIGNATURE_BYTES; at + END_CHUNK_BYTES <= png.length; at += png.readUInt32BE(at) + 12) {
    const body = png.subarray(at + 4, at + 8 + png.readUInt32BE(at));
    if (body.subarray(0, HEAD.length).equals(HEAD)) return parse(body.subarray(HEAD.length));
  }
  return {};
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const isFlat = (value: unknown): boolean => isObject(value) && !Object.values(value).some(isObject);
const isState = (value: unknown): value is StageState =>
  isObject(value) && isObject(value.actors) && Object.values(value.actors).every(isFlat);

function parse(compressed: Buffer): Provenance {
  try {
    const text = inflateSync(compressed, { maxOutputLength: MAX_TEXT_BYTES }).toString('latin1');
    const { version, state, renderer } = JSON.parse(text) as Record<string, unknown>;
    if (version !== VERSION) return {};
    return {
      state: isState(state) ? state : undefined,
      renderer: isFlat(renderer) ? (renderer as RendererIdentity) : undefined,
    };
  } catch {
    return {};
  }
}
