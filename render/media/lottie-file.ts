import { createRequire } from 'node:module';
import type * as Fflate from 'fflate';
import { getNodeValue, parseTree, type ParseError } from 'jsonc-parser';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import type { LottieTiming, Stretch } from '../../src/media/image-timing.ts';
import { toTicks } from '../../src/time/ticks.ts';
import { clamp } from '../../src/values/geometry.ts';
import { number, numberIn } from '../../src/values/types.ts';
import { isRecord, readValue } from '../../src/values/value-type.ts';
import type { AssetData } from '../assets/asset-files.ts';
import { damaged } from '../assets/image-header.ts';
import { checkJsonSize } from '../scenes/json-size.ts';
import { isZip } from './containers.ts';
import { textOf } from './references.ts';

export type Json = Record<string, unknown>;

/** The most that a Lottie may hold, once unpacked. */
const MAX_BYTES = 64 * 2 ** 20;

/** In characters. The parser that allows comments keeps an object for each value and each error. */
const MAX_LENIENT_LENGTH = 2 * 2 ** 20;

/** The objects in what should be a list. */
export const recordsIn = (list: unknown): Json[] => (Array.isArray(list) ? list.filter(isRecord) : []);

/** A Lottie's JSON, and the files that were packed with it, by path. Nothing is unpacked to disk. */
export function readLottie(data: AssetData): { json: Json; packed: ReadonlyMap<string, Buffer> } {
  if (data.bytes.length > MAX_BYTES) throw tooLarge(data.label);
  if (!isZip(data.bytes)) return { json: parse(data), packed: new Map() };
  const { label } = data;
  const packed = unzip(data);
  const paths = [...packed.keys()].filter((path) => /^(a|animations)\/[^/]+\.json$/.test(path));
  // Any other archive's manifest is not ours to quote from.
  const manifestBytes = paths.length > 0 && packed.get('manifest.json');
  const manifest = manifestBytes ? parse({ label: `${label}: manifest.json`, bytes: manifestBytes }) : {};
  const initial = isRecord(manifest.initial) ? manifest.initial.animation : manifest.activeAnimationId;
  const id = initial ?? recordsIn(manifest.animations)[0]?.id;
  const path = paths.find((other) => id === undefined || other.endsWith(`/${id}.json`));
  if (!path) throw new InputError(`${label} is an archive without its animation, expected a .lottie file`);
  return { json: parse({ label, bytes: packed.get(path)! }), packed };
}

const tooLarge = (label: string): InputError =>
  new InputError(`${label} holds more than ${MAX_BYTES / 2 ** 20} MB, the limit for a Lottie. Make its images smaller`);

function unzip({ label, bytes }: AssetData): Map<string, Buffer> {
  const { unzipSync } = createRequire(import.meta.url)('fflate') as typeof Fflate;
  let total = 0;
  // Each entry is inflated into a buffer of the size that it states, so it cannot outgrow what is counted here.
  const filter = ({ size, originalSize }: Fflate.UnzipFileInfo): boolean => {
    total += Math.max(size, originalSize);
    if (total > MAX_BYTES) throw tooLarge(label);
    return true;
  };
  try {
    const entries = Object.entries(unzipSync(bytes, { filter }));
    return new Map(entries.map(([path, content]) => [path.replaceAll('\\', '/'), Buffer.from(content)]));
  } catch (error) {
    throw error instanceof InputError ? error : damaged(label, `it cannot be unpacked (${(error as Error).message})`);
  }
}

function parse(data: AssetData): Json {
  const text = textOf(data);
  checkJsonSize(text, data.label);
  try {
    const json = parseLeniently(text);
    return isRecord(json) ? json : {};
  } catch (error) {
    throw damaged(data.label, `it is not valid JSON (${(error as Error).message})`);
  }
}

/** Allows comments and trailing commas. Few files have them, so the quick parser goes first. */
function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (strictError) {
    if (text.length > MAX_LENIENT_LENGTH) throw strictError;
    const errors: ParseError[] = [];
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    if (!tree || errors.length > 0) throw strictError;
    return getNodeValue(tree);
  }
}

/** After Effects writes NTSC's rates as 29.9700012207031 and the like. */
function exactRate(stated: number): number {
  const ntsc = (Math.round(stated * 1.001) * 1000) / 1001;
  return !Number.isInteger(stated) && Math.abs(stated - ntsc) < 0.002 ? ntsc : stated;
}

/** Its length and its markers. A marker with no length runs to the next one, or to the end. */
export function lottieTiming(json: Json, label: string): LottieTiming {
  const fps = exactRate(readValue(numberIn(0.01, 1000), json.fr, `${label}: the frame rate "fr"`));
  const firstFrame = readValue(number, json.ip, `${label}: the first frame "ip"`);
  const end = readValue(numberIn(firstFrame + 0.01, firstFrame + 86400 * fps), json.op, `${label}: the end frame "op"`);
  // Such files also have ends like 90.0000036657751, which would add a frame.
  const timeOf = (frame: number): number =>
    toTicks(Math.round((clamp(frame, firstFrame, end) - firstFrame) * 1000) / fps);
  const stated = recordsIn(json.markers).filter(({ tm }) => typeof tm === 'number');
  const starts = stated.map(({ tm }) => tm as number).sort((a, b) => a - b);
  const markers = new Map<string, Stretch>();
  for (const { cm, tm, dr } of stated) {
    const from = tm as number;
    const to = typeof dr === 'number' && dr > 0 ? from + dr : (starts.find((start) => start > from) ?? end);
    markers.set(typeof cm === 'string' ? cm.trim() : quote(cm), { from: timeOf(from), to: timeOf(to) });
  }
  return { kind: 'lottie', duration: timeOf(end), fps, firstFrame, markers };
}
