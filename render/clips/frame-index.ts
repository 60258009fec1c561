import { toTicks, type Ticks } from '../../src/time/ticks.ts';
import type { Packet } from './packets.ts';

/** When a video stream's frames show, and where decoding can begin. */
export interface FrameIndex {
  /** When each frame begins to show, counted from the first. */
  readonly frames: Float64Array;
  readonly duration: Ticks;
  /** The container's time of the first frame, in seconds. */
  readonly origin: number;
  readonly secondsPerUnit: number;
  /** Each frame's timestamp. Null where those cannot be trusted, and frames are counted from the start instead. */
  readonly stamps: Float64Array | null;
  /** The numbers of the frames that decoding can begin at. The first is 0. */
  readonly keys: readonly number[];
}

/** Puts packets in the order of showing. Undefined if none of them shows. */
export function indexFrames(all: readonly Packet[], secondsPerUnit: number, hasPts: boolean): FrameIndex | undefined {
  const isStamped = hasPts && all.every(({ pts }) => !Number.isNaN(pts));
  const timeOf = (packet: Packet): number => (isStamped ? packet.pts : packet.dts);
  const packets = all
    .filter((packet) => !packet.isDiscarded && !Number.isNaN(timeOf(packet)))
    .sort((a, b) => timeOf(a) - timeOf(b))
    .filter((packet, i, sorted) => i === 0 || timeOf(packet) > timeOf(sorted[i - 1]));
  if (packets.length === 0) return undefined;

  const times = Float64Array.from(packets, timeOf);
  const ticks = (units: number): Ticks => toTicks(units * secondsPerUnit * 1000);
  const last = times.length - 1;
  const lastDuration = packets[last].duration || (last > 0 ? times[last] - times[last - 1] : 1);
  // Containers round timestamps: WebM's third frame at 30 fps says 67 ms, and has to show at 66.67.
  const rounding = Math.max(0, Math.min(ticks(1), toTicks(1)) - 1);
  return {
    frames: times.map((time) => Math.max(0, ticks(time - times[0]) - rounding)),
    duration: ticks(times[last] + lastDuration - times[0]),
    origin: times[0] * secondsPerUnit,
    secondsPerUnit,
    stamps: isStamped ? times : null,
    keys: packets.flatMap(({ isKey }, frame) => (frame === 0 || (isKey && isStamped) ? frame : [])),
  };
}
