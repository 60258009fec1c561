/** One packet of a stream. Times are in the stream's time base. */
export interface Packet {
  readonly dts: number;
  /** NaN if the container does not say. */
  readonly pts: number;
  readonly duration: number;
  readonly isKey: boolean;
  /** Decoded but never shown, as those that an edit list cuts off. */
  readonly isDiscarded: boolean;
}

const KEY = 1;
const DISCARD = 4;

/** Reads the first stream of ffmpeg's `framecrc` output, which lists timestamps where there is no ffprobe. */
export function readPackets(listing: string): { secondsPerUnit: number; packets: Packet[] } {
  const [, numerator, denominator] = /^#tb 0: (\d+)\/(\d+)/m.exec(listing) ?? [];
  const rows = listing.matchAll(/^0, *(-?\d+), *(-?\d+), *(-?\d+), *\d+, 0x\w+(?:, F=(0x\w+))?/gm);
  const packets = Array.from(rows, ([, dts, pts, duration, flags = KEY]) => ({
    dts: stamp(dts),
    pts: stamp(pts),
    duration: Number(duration),
    isKey: (Number(flags) & KEY) !== 0,
    isDiscarded: (Number(flags) & DISCARD) !== 0,
  }));
  return { secondsPerUnit: Number(numerator) / Number(denominator), packets };
}

const stamp = (text: string): number => (Number.isSafeInteger(Number(text)) ? Number(text) : NaN);
