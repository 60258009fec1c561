import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { mixAudio } from '../../../render/audio/mix.ts';
import { toTicks } from '../../../src/time/ticks.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { ffmpeg, FFMPEGS, floats, libraryIn } from '../clips/made-clips.ts';

/** The most that the tone moves from one sample to the next. */
const SLOPE = (0.8 * 2 * Math.PI * 200) / 48_000;
const tone = (n) => 0.8 * Math.sin((2 * Math.PI * 200 * n) / 48_000);
const peak = (wave) => wave.reduce((most, level) => Math.max(most, Math.abs(level)), 0);
const steepest = (wave) => peak(wave.slice(1).map((level, i) => level - wave[i]));

function sound({ start = 0, end = 500, trimStart = 0, trimEnd = 500, gain = 1, ...rest } = {}) {
  const times = Object.entries({ start, end, trimStart, trimEnd }).map(([name, ms]) => [name, toTicks(ms)]);
  const usual = { source: 'tone.wav', owner: 'Audio', offset: 0, speed: 1, loop: false, gain: [{ time: 0, gain }] };
  return { ...usual, ...Object.fromEntries(times), ...rest };
}

function mixer() {
  const folder = scratchFolder();
  ffmpeg(folder, '-f lavfi -i aevalsrc=0.8*sin(2*PI*200*t):s=48000:d=0.5 -c:a pcm_f32le tone.wav');
  const clips = libraryIn(folder);
  return async (sounds, from, to) => {
    await mixAudio({ sounds, clips, from: toTicks(from), to: toTicks(to) }, join(folder, 'mix'), 'raw');
    return floats(readFileSync(join(folder, 'mix'))).filter((_, i) => i % 2 === 0);
  };
}

describe.each(FFMPEGS)('with %s ffmpeg', { timeout: 60_000 }, (_, path) => {
  beforeEach(() => void vi.stubEnv('FFMPEG_PATH', path));
  afterEach(() => void vi.unstubAllEnvs());

  test('a sound begins on its sample, at its own level, and a seamless loop is left alone', async () => {
    const wave = await mixer()([sound({ start: 100, end: 2000, loop: true })], 0, 1600);
    expect(wave).toHaveLength(1600 * 48);
    expect(peak(wave.map((level, n) => level - (n < 4800 ? 0 : tone(n - 4800))))).toBeLessThan(1e-6);
  });

  test('trims and loop joins make no click', async () => {
    const wave = await mixer()([sound({ start: 10, end: 401, trimStart: 1.25, trimEnd: 103.7, loop: true })], 0, 500);
    expect(peak(wave.subarray(350 * 48))).toBeGreaterThan(0.79);
    expect(steepest(wave)).toBeLessThan(1.5 * SLOPE);
  });

  test('speed keeps the pitch, to the end', async () => {
    const wave = await mixer()([sound({ speed: 2.5 })], 0, 300);
    const rises = wave.filter((level, i) => level > 0 && wave[i - 1] <= 0).length;
    expect(Math.abs(rises - 40)).toBeLessThanOrEqual(2);
    expect(peak(wave.subarray(200 * 48))).toBe(0);
  });

  test('a loud mix is turned down and not clipped, and its parts equal the whole', async () => {
    const mix = mixer();
    const sounds = [sound({ end: 1600, trimEnd: 333, loop: true }), sound({ start: 1000, end: 1500, gain: 2 })];
    const whole = await mix(sounds, 0, 1600);
    expect(peak(whole)).toBeCloseTo(1, 5);
    expect(whole.filter((level) => Math.abs(level) > 0.999).length).toBeLessThan(0.05 * 500 * 48);
    const parts = Float32Array.from([...(await mix(sounds, 0, 1001)), ...(await mix(sounds, 1001, 1600))]);
    expect(Buffer.from(parts.buffer).equals(Buffer.from(whole.buffer))).toBe(true);
  });
});
