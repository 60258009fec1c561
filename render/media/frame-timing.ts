import type { FrameTiming } from '../../src/media/image-timing.ts';
import { toTicks } from '../../src/time/ticks.ts';
import type { AssetData } from '../assets/asset-files.ts';
import { damaged } from '../assets/image-header.ts';
import { webpChunks } from './containers.ts';

interface Stated {
  /** In milliseconds, one for each frame. */
  readonly delays: number[];
  readonly plays: number;
}

const [EXTENSION, IMAGE, TRAILER] = [0x21, 0x2c, 0x3b];
const [GRAPHIC_CONTROL, APPLICATION] = [0xf9, 0xff];

/** When each frame of a GIF or a WebP shows; nothing for a still. The engine asks at once, so no decoder is loaded. */
export function frameTiming(type: string, data: AssetData): FrameTiming | undefined {
  const stated = type === 'gif' ? gifDelays(data) : type === 'webp' ? webpDelays(data.bytes) : undefined;
  if (!stated || stated.delays.length < 2) return undefined;
  const starts = [];
  let duration = 0;
  for (const delay of stated.delays) {
    starts.push(duration);
    // Browsers slow such frames down, and files are made to look right in browsers.
    duration += toTicks(delay <= 10 ? 100 : delay);
  }
  return { kind: 'frames', starts, duration, plays: stated.plays };
}

function gifDelays({ label, bytes }: AssetData): Stated {
  const paletteSize = (flags: number): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);
  const word = (at: number): number => bytes[at] | (bytes[at + 1] << 8);
  const delays = [];
  let [delay, plays] = [0, 1];
  // Some encoders leave the trailer out, so the file may also end where a block does.
  for (let at = 13 + paletteSize(bytes[10]); at < bytes.length && bytes[at] !== TRAILER; at++) {
    if (bytes[at] === IMAGE) {
      delays.push(delay);
      delay = 0;
      at += 11 + paletteSize(bytes[at + 9]);
    } else if (bytes[at] === EXTENSION) {
      if (bytes[at + 1] === GRAPHIC_CONTROL) delay = 10 * word(at + 4);
      const isLoop =
        bytes[at + 1] === APPLICATION && bytes.toString('latin1', at + 3, at + 16) === 'NETSCAPE2.0\x03\x01';
      // A GIF counts the repeats after the first play.
      if (isLoop) plays = word(at + 16) === 0 ? Infinity : word(at + 16) + 1;
      at += 2;
    } else {
      throw damaged(label, `it has an unknown block after ${delays.length} frames`);
    }
    while (bytes[at] > 0) at += bytes[at] + 1;
    if (at >= bytes.length) throw damaged(label, 'it ends too soon');
  }
  if (delays.length === 0) throw damaged(label, 'it has no frames');
  return { delays, plays };
}

function webpDelays(riff: Buffer): Stated {
  const chunks = webpChunks(riff);
  const frames = chunks.filter(({ name, body }) => name === 'ANMF' && body.length >= 16);
  const loop = chunks.find(({ name, body }) => name === 'ANIM' && body.length >= 6);
  return { delays: frames.map(({ body }) => body.readUIntLE(12, 3)), plays: loop?.body.readUInt16LE(4) || Infinity };
}
