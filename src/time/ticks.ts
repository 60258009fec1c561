/**
 * An instant or a span on the virtual clock: a whole number of 1/705,600,000 s. That unit divides a millisecond and a
 * frame of every common rate, NTSC's too, so times add up and compare exactly.
 */
export type Ticks = number;

export const TICKS_PER_MS = 705_600;

export const toTicks = (ms: number): Ticks => Math.round(ms * TICKS_PER_MS);

export const toMs = (ticks: Ticks): number => ticks / TICKS_PER_MS;
