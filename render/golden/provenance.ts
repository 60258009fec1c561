import { deflateSync, inflateSync } from 'node:zlib';
import type { StageState } from '../../src/scene/stage-state.ts';
import { PNG_SIGNATURE, pngChunk } from '../output/png-chunk.ts';

/** What drew a picture: the name or version of each part, such as `GL driver`. */
export type RendererIdentity = Readonly<Record<string, string>>;

/** What a picture shows and what drew it. A golden keeps this in a zTXt chunk, to explain a later failure. */
export interface Provenance {
  readonly state?: StageState;
  readonly renderer?: RendererIdentity;
}

/** What a golden says of itself. */
export interface Recorded extends Provenance {
  /** The version of a record that only a later Kinora can read. */
  readonly newerVersion?: number;
}

const VERSION = 1;
const CHUNK_TYPE = 'zTXt';
/** The chunk's keyword, and the compression method. */
const PREFIX = Buffer.from('kinora\0\0', 'latin1');
const HEAD = Buffer.concat([Buffer.from(CHUNK_TYPE), PREFIX]);
const END_CHUNK_BYTES = 12;
const MAX_TEXT_BYTES = 1 << 24;

/** A copy of a PNG file that carries `provenance`. */
export function withProvenance(png: Buffer, { state, renderer }: Provenance): Buffer {
  if (!state && !renderer) return png;
  // PNG text is Latin-1, so all else is escaped.
  const text = JSON.stringify({ version: VERSION, renderer, state }).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const chunk = pngChunk(CHUNK_TYPE, Buffer.concat([PREFIX, deflateSync(text)]));
  return Buffer.concat([png.subarray(0, -END_CHUNK_BYTES), chunk, png.subarray(-END_CHUNK_BYTES)]);
}

/** What a PNG file says of itself: nothing, if its chunk is absent or unreadable. */
export function readProvenance(png: Buffer): Recorded {
  for (let at = PNG_SIGNATURE.length; at + END_CHUNK_BYTES <= png.length; at += png.readUInt32BE(at) + 12) {
    const body = png.subarray(at + 4, at + 8 + png.readUInt32BE(at));
    if (body.subarray(0, HEAD.length).equals(HEAD)) return parse(body.subarray(HEAD.length));
  }
  return {};
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const isFlat = (value: unknown): boolean => isObject(value) && !Object.values(value).some(isObject);
const isState = (value: unknown): value is StageState =>
  isObject(value) && isObject(value.actors) && Object.values(value.actors).every(isFlat);

function parse(compressed: Buffer): Recorded {
  try {
    const text = inflateSync(compressed, { maxOutputLength: MAX_TEXT_BYTES }).toString('latin1');
    const { version, state, renderer } = JSON.parse(text) as Record<string, unknown>;
    if (version !== VERSION) return typeof version === 'number' && version > VERSION ? { newerVersion: version } : {};
    return {
      state: isState(state) ? state : undefined,
      renderer: isFlat(renderer) ? (renderer as RendererIdentity) : undefined,
    };
  } catch {
    return {};
  }
}
