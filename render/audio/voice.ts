import { gainAt, type Sound } from '../../src/clips/sound.ts';
import type { SampleReader, SampleStore } from './sample-store.ts';
import { CHANNELS, sampleAt, TICKS_PER_SAMPLE } from './samples.ts';

/** 2 ms: long enough that a cut makes no click, and too short to be heard as a fade. */
const RAMP = 96;
/** How many samples on each side of a loop's join show how rough the sound is there anyway. */
const JOIN = 32;

const ramp = (distance: number): number => (distance < RAMP ? (1 - Math.cos((Math.PI * distance) / RAMP)) / 2 : 1);

/** One sound in a mix. A sample depends on its position alone, so any span of it equals that span of the whole. */
export class Voice {
  /** It is heard in `[first, end)`. */
  readonly first: number;
  readonly end: number;
  readonly #sound: Sound;
  /** Where its first round begins, and how long each is. Neither is whole: a rounded length would drift. */
  readonly #origin: number;
  readonly #period: number;
  #read!: SampleReader;
  #isSeamless = false;

  constructor(sound: Sound) {
    const { start, end, offset, speed, trimStart, trimEnd, loop } = sound;
    this.#sound = sound;
    this.#origin = (start - offset / speed) / TICKS_PER_SAMPLE;
    this.#period = Math.max(1, (trimEnd - trimStart) / speed / TICKS_PER_SAMPLE);
    this.first = sampleAt(start);
    this.end = Math.min(sampleAt(end), loop ? Infinity : this.#roundStart(1));
  }

  /** Has as much decoded as is heard before the position `until`. */
  async load(store: SampleStore, until: number): Promise<void> {
    const heard = Math.min(until, this.end) - this.#roundStart(0);
    const isJoined = this.#sound.loop && this.end > this.#roundStart(1);
    const length = Math.ceil(this.#period);
    this.#read = await store.load(this.#sound, isJoined ? length : Math.max(1, Math.min(heard, length)));
    this.#isSeamless = isJoined && this.#joinsSmoothly();
  }

  /** Adds itself to `mix`, whose first sample is at the position `base`. `scratch` is at least as long. */
  addTo(mix: Float32Array, base: number, scratch: Float32Array): void {
    const { gain, trimStart } = this.#sound;
    const until = Math.min(this.end, base + mix.length / CHANNELS);
    // A file's own beginning is not a cut, and keeps its attack.
    const isCutIn = trimStart > 0 || this.first > this.#roundStart(0);
    let at = Math.max(this.first, base);
    for (let round = Math.max(0, Math.floor((at - this.#origin) / this.#period) - 1); at < until; round++) {
      const [from, to] = [this.#roundStart(round), this.#roundStart(round + 1)];
      const count = Math.min(to, until) - at;
      if (count <= 0) continue;
      const rise = from > this.first && !this.#isSeamless ? from : isCutIn ? this.first : -Infinity;
      const fall = this.#isSeamless ? this.end : Math.min(to, this.end);
      this.#read(at - from, scratch.subarray(0, count * CHANNELS));
      for (let i = 0; i < count; i++, at++) {
        const level = gainAt(gain, at * TICKS_PER_SAMPLE) * ramp(at - rise) * ramp(fall - at);
        mix[(at - base) * CHANNELS] += scratch[i * CHANNELS] * level;
        mix[(at - base) * CHANNELS + 1] += scratch[i * CHANNELS + 1] * level;
      }
    }
  }

  #roundStart(round: number): number {
    return Math.round(this.#origin + round * this.#period);
  }

  /** Whether the wave bends no more at the join than beside it. A loop that was made to be seamless is left alone. */
  #joinsSmoothly(): boolean {
    if (this.#period < JOIN || !Number.isInteger(this.#period)) return false;
    const wave = new Float32Array(2 * JOIN * CHANNELS);
    this.#read(this.#period - JOIN, wave.subarray(0, JOIN * CHANNELS));
    this.#read(0, wave.subarray(JOIN * CHANNELS));
    let [atJoin, beside] = [0, 0];
    for (let i = CHANNELS; i < wave.length - CHANNELS; i++) {
      const bend = Math.abs(wave[i - CHANNELS] - 2 * wave[i] + wave[i + CHANNELS]);
      if ([JOIN - 1, JOIN].includes(Math.floor(i / CHANNELS))) atJoin = Math.max(atJoin, bend);
      else beside = Math.max(beside, bend);
    }
    return atJoin <= 1.5 * beside;
  }
}
