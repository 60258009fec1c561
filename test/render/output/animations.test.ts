import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import fc from 'fast-check';
import { GifReader } from 'omggif';
import { describe, expect, test, vi } from 'vitest';
import { locateFfmpeg } from '../../../render/ffmpeg/find.ts';
import { animationDelays } from '../../../render/output/animation-delays.ts';
import { FrameRate } from '../../../src/time/frame-rate.ts';
import { listing, scratchFolder } from '../../support/scratch.ts';
import { openSink, paint, RED, writeFrames } from './frames.ts';

const write = async (name, frames, options = {}) =>
  (await writeFrames(join(scratchFolder(), name), frames, options))[0];
const decode = (file) =>
  execFileSync(locateFfmpeg().path, ['-v', 'error', '-i', file, ...'-vsync 0 -f rawvideo -pix_fmt rgba -'.split(' ')]);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const joined = (frames) => Buffer.concat(frames.map(({ data }) => data));
const sliding = (box, background) =>
  [1, 4, 9].map((left) => paint(21, 11, (x, y) => (x >= left && x < left + 5 && y > 2 && y < 8 ? box : background)));
const gifDelays = (file) => {
  const reader = new GifReader(readFileSync(file));
  return Array.from({ length: reader.numFrames() }, (_, index) => reader.frameInfo(index).delay);
};

test('delays add up to the duration, and none is too short', () => {
  const rates = fc.oneof(fc.integer({ min: 1, max: 240 }), fc.constantFrom(23.976, 29.97, 59.94, 49.9));
  const property = fc.property(rates, fc.integer({ min: 1, max: 200 }), (fps, count) => {
    const delays = animationDelays(new FrameRate(fps), count, { unit: 10, shortest: 2 });
    expect(Math.abs(sum(delays) - Math.max(2, (count * 100) / fps))).toBeLessThan(0.51);
    expect(delays.filter((delay) => delay !== 0 && delay < 2)).toEqual([]);
    expect(delays[0]).toBeGreaterThan(0);
    if (fps <= 50) expect(delays).not.toContain(0);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.for(['gif', 'webp', 'apng'])(
  'an aborted .%s leaves nothing, and a whole one is the same bytes twice',
  async (type) => {
    const folder = scratchFolder();
    const sink = await openSink(join(folder, `out.${type}`));
    await sink.write(RED, 0);
    await sink.abort();
    expect(listing(folder)).toEqual([]);
    const frames = sliding([255, 0, 0], [0, 0, 255]);
    expect(readFileSync(await write(`a.${type}`, frames))).toEqual(readFileSync(await write(`b.${type}`, frames)));
  },
);

describe('GIF', () => {
  test('a few colours come back exactly, one that appears last included', async () => {
    const frames = [...sliding([255, 255, 255], [0xfa, 0xf9, 0xf7]), paint(21, 11, () => [1, 2, 3])];
    expect(decode(await write('out.gif', frames))).toEqual(joined(frames));
  });

  test('what moves over nothing leaves no trail', async () => {
    const frames = [...sliding([255, 0, 0, 200], [0, 0, 0, 0]), paint(21, 11, () => [0, 0, 0, 0])];
    const alphas = (rgba) => [...rgba.filter((_, at) => at % 4 === 3)];
    const decoded = decode(await write('out.gif', frames, { transparent: true }));
    expect(alphas(decoded)).toEqual(alphas(joined(frames)).map((alpha) => alpha && 255));
  });

  test('a gradient is right on average, and its dithering stands still', async () => {
    const frames = [0, 9].map((left) => paint(128, 128, (x, y) => (y < 8 && x < left ? [255, 255, 255] : [x, y, 99])));
    const decoded = decode(await write('out.gif', frames));
    const [half, row] = [decoded.length / 2, 128 * 4];
    expect(decoded.subarray(8 * row, half).equals(decoded.subarray(half + 8 * row))).toBe(true);
    // A pixel of a 255-colour palette is off by about 2 here, and a block is too unless its pixels make up for each other.
    const error = (x, y) => decoded[y * row + x * 4] - x;
    const block = (x, y) => sum(Array.from({ length: 16 }, (_, at) => error(x + (at & 3), y + (at >> 2)))) / 16;
    const errors = Array.from({ length: 1024 }, (_, at) => Math.abs(block((at & 31) * 4, (at >> 5) * 4)));
    expect(sum(errors) / errors.length).toBeLessThan(0.75);
  });

  test('60 fps plays at 50 for as long, with a note', async () => {
    const note = vi.fn();
    const frames = Array.from({ length: 60 }, (_, index) => paint(2, 2, () => [index, 0, 0]));
    expect(gifDelays(await write('out.gif', frames, { rate: new FrameRate(60), note }))).toEqual(Array(50).fill(2));
    expect(note).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('20 ms'));
  });

  test('equal frames become one, as far as a delay can count', async () => {
    expect(gifDelays(await write('out.gif', Array(30).fill(RED)))).toEqual([100]);
    expect(gifDelays(await write('out.gif', Array(700).fill(RED), { rate: new FrameRate(1) }))).toEqual([65533, 4467]);
  });

  test.for([
    [undefined, 0],
    [1, null],
    [3, 2],
  ] as const)('loop %s is stored as %s repeats', async ([loop, repeats]) => {
    expect(new GifReader(readFileSync(await write('out.gif', [RED], { loop }))).loopCount()).toBe(repeats);
  });
});

test('APNG is lossless, with straight alpha, its delays and its loop count', async () => {
  const frames = sliding([255, 255, 255, 128], [0, 0, 0, 0]);
  const file = await write('out.apng', frames, { transparent: true, loop: 2 });
  expect(decode(file)).toEqual(joined(frames));
  const bytes = readFileSync(file);
  const find = (type) => [...bytes.toString('latin1').matchAll(new RegExp(type, 'g'))].map(({ index }) => index + 4);
  expect(find('acTL').flatMap((at) => [bytes.readUInt32BE(at), bytes.readUInt32BE(at + 4)])).toEqual([3, 2]);
  expect(find('fcTL').map((at) => bytes.readUInt16BE(at + 20) / bytes.readUInt16BE(at + 22))).toEqual([
    0.033, 0.034, 0.033,
  ]);
});

test.for([90, 100])('WebP at quality %d has straight alpha, its delays and its loop count', async (quality) => {
  const frames = sliding([255, 255, 255, 128], [0, 0, 0, 0]);
  const bytes = readFileSync(await write('out.webp', frames, { transparent: true, loop: 2, quality }));
  const text = bytes.toString('latin1');
  expect(text.includes('VP8L')).toBe(quality === 100);
  expect(bytes.readUInt16LE(text.indexOf('ANIM') + 12)).toBe(2);
  expect([...text.matchAll(/ANMF/g)].map(({ index }) => bytes.readUIntLE(index + 20, 3))).toEqual([33, 34, 33]);
  const context = createCanvas(21, 11).getContext('2d');
  context.drawImage(await loadImage(bytes), 0, 0);
  const first = context.getImageData(0, 0, 21, 11).data;
  expect(Math.max(...frames[0].data.map((level, at) => Math.abs(level - first[at])))).toBeLessThanOrEqual(
    quality === 100 ? 0 : 6,
  );
});
