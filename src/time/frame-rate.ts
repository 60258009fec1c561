import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import { TICKS_PER_MS, type Ticks } from './ticks.ts';

const TICKS_PER_SECOND = TICKS_PER_MS * 1000;
const MAX_FPS = 1000;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** Frames per second as an exact ratio, and the instants of its frames. */
export class FrameRate {
  readonly numerator: number;
  readonly denominator: number;

  /** Takes `30`, `12.5`, `"30000/1001"`, or an NTSC rate's short form such as `29.97`. */
  constructor(fps: number | string, place = 'fps') {
    const ratio = readRatio(String(fps).trim());
    if (!ratio || !(ratio[0] > 0 && ratio[0] <= MAX_FPS * ratio[1]) || ratio.some((part) => part >= 2 ** 31)) {
      const expected = `a rate above 0 and up to ${MAX_FPS}, such as 30, 29.97 or 30000/1001`;
      throw new InputError(`${place} is ${quote(fps)}, expected ${expected}`);
    }
    const divisor = gcd(...ratio);
    this.numerator = ratio[0] / divisor;
    this.denominator = ratio[1] / divisor;
  }

  /** The instant that a frame shows. */
  timeOf(frame: number): Ticks {
    return Math.round(frame * ((TICKS_PER_SECOND * this.denominator) / this.numerator));
  }

  /** The first frame at or after `time`, which is also the number of frames in [0, time). */
  frameFrom(time: Ticks): number {
    const nearest = Math.round((time / TICKS_PER_SECOND) * (this.numerator / this.denominator));
    return this.timeOf(nearest) < time ? nearest + 1 : nearest;
  }

  /** `30` or `30000/1001`. */
  toString(): string {
    return this.denominator === 1 ? String(this.numerator) : `${this.numerator}/${this.denominator}`;
  }
}

function readRatio(text: string): [number, number] | undefined {
  const ratio = /^(\d+)\/(\d+)$/.exec(text);
  if (ratio) return [Number(ratio[1]), Number(ratio[2])];
  if (!/^\d*\.?\d+$/.test(text)) return undefined;
  const fps = Number(text);
  const nominal = Math.round(fps * 1.001);
  const isNtsc = nominal % 6 === 0 && nominal >= 24 && Math.abs(nominal / 1.001 - fps) < 0.005;
  return isNtsc ? [nominal * 1000, 1001] : [Math.round(fps * 1e6), 1e6];
}
