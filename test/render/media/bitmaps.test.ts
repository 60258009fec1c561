import sharp from 'sharp';
import { expect, test } from 'vitest';
import { toMs } from '../../../src/time/ticks.ts';
import { folder, gif, pixel } from './samples.ts';

const { open } = folder();
const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const flat = (background = '#c06040') => sharp({ create: { width: 32, height: 16, channels: 3, background } });

test.each([
  ['16-bit PNG', () => flat().toColourspace('rgb16').png(), 0],
  ['interlaced palette PNG', () => flat().png({ palette: true, progressive: true }), 0],
  ['Display P3 PNG', () => flat().withIccProfile('p3').png(), 2],
  ['progressive JPEG', () => flat().jpeg({ progressive: true }), 2],
  ['WebP', () => flat().webp({ lossless: true }), 0],
  ['AVIF', () => flat().avif({ effort: 0 }), 3],
])('a %s keeps its colour, and is refused when cut short', async (_, make, tolerance) => {
  const bytes = await make().toBuffer();
  const found = pixel(await open(bytes).decode(4096), 9, 9);
  [192, 96, 64, 255].forEach((level, i) => expect(Math.abs(found[i] - level)).toBeLessThanOrEqual(tolerance));
  await expect(async () => open(bytes.subarray(0, -20)).decode(4096)).rejects.toThrow('is damaged');
});

test('grey with alpha comes out premultiplied', async () => {
  const png = sharp(Buffer.from([200, 128]), { raw: { width: 1, height: 1, channels: 2 } }).toColourspace('b-w');
  expect(pixel(await open(await png.png().toBuffer()).decode(9), 0, 0)).toEqual([100, 100, 100, 128]);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])('orientation %d is applied, mirror included', async (orientation) => {
  const source = sharp(Buffer.from(Array.from({ length: 18 }, (_, i) => 14 * i)), {
    raw: { width: 3, height: 2, channels: 3 },
  });
  const bytes = await source.withMetadata({ orientation }).jpeg({ quality: 100 }).toBuffer();
  expect((await open(bytes).decode(9)).data).toEqual(await sharp(bytes).autoOrient().ensureAlpha().raw().toBuffer());
});

test('a turned AVIF has its upright size', async () => {
  const bytes = await flat().withMetadata({ orientation: 6 }).avif({ effort: 0 }).toBuffer();
  expect(open(bytes).size).toEqual({ width: 16, height: 32 });
});

test('too many pixels are refused from the header', async () => {
  const bytes = await flat().png().toBuffer();
  bytes.writeUInt32BE(4_000_000, 16);
  expect(() => open(bytes)).toThrow('4000000x16, expected 1 pixel to 52 megapixels');
});

test("a GIF's delays and loop count are read as browsers read them", () => {
  const frames = [0, 1, 2, 30].map((delay) => ({ delay }));
  const { starts, duration } = open(gif(frames)).timing;
  expect([...starts, duration].map(toMs)).toEqual([0, 100, 200, 220, 520]);
  expect([undefined, 0, 2].map((repeats) => open(gif(frames, repeats)).timing.plays)).toEqual([1, Infinity, 3]);
  expect(() => open(gif(frames).subarray(0, -3))).toThrow('ends too soon');
});

test("a GIF's frames are disposed of, in whatever order they are asked for", async () => {
  const image = open(gif([{}, { color: 1, disposal: 3 }, { x: 1, color: 1, disposal: 2 }, { color: 1 }]));
  const expected = [
    [RED, CLEAR],
    [BLUE, CLEAR],
    [RED, BLUE],
    [BLUE, CLEAR],
  ];
  for (const frame of [3, 1, 2, 0]) expect([...(await image.decode(9, frame)).data]).toEqual(expected[frame].flat());
});

test('an animated WebP has its frames and delays', async () => {
  const source = sharp(gif([{ delay: 5 }, { color: 1, delay: 7 }], 0), { animated: true });
  const image = open(await source.webp({ lossless: true }).toBuffer());
  expect(toMs(image.timing.duration)).toBe(120);
  expect(pixel(await image.decode(9, 1), 0, 0)).toEqual(BLUE);
});

test("a CMYK JPEG goes through its profile, which a print's gamut keeps from being a round trip", async () => {
  const bytes = await flat().withIccProfile('cmyk').toColourspace('cmyk').jpeg().toBuffer();
  const expected = await sharp(bytes).toColourspace('srgb').ensureAlpha().raw().toBuffer();
  expect((await open(bytes).decode(4096)).data).toEqual(expected);
});
