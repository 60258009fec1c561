import { toTicks, type Ticks } from '../../src/time/ticks.ts';
import { SAMPLE_RATE } from '../clips/sound-filters.ts';

/** Samples are 32-bit floats, left then right. A position counts such pairs. */
export const CHANNELS = 2;
export const BYTES_PER_SAMPLE = CHANNELS * Float32Array.BYTES_PER_ELEMENT;
export const TICKS_PER_SAMPLE: Ticks = toTicks(1000) / SAMPLE_RATE;

/** The nearest sample to an instant. */
export const sampleAt = (time: Ticks): number => Math.round(time / TICKS_PER_SAMPLE);
