import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { defineScene, Rectangle } from 'kinora';
import { openScene, render, still } from 'kinora/render';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listing, scratchFolder } from '../../support/scratch.ts';
import { fakeFfmpeg } from '../ffmpeg/fake-ffmpeg.ts';

const scene = defineScene({
  width: 64,
  height: 32,
  background: '#00f',
  *play({ stage }) {
    yield stage.add(new Rectangle({ width: 32, height: 32, fill: '#f00' })).ease({ x: 32 }, 1000);
  },
});

async function decode(bytes) {
  const image = await loadImage(bytes);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const at = (x, y, width = 1, height = 1) => [...context.getImageData(x, y, width, height).data];
  return { size: [image.width, image.height], at };
}

async function open(options = {}) {
  const handle = await openScene(scene, options);
  onTestFinished(() => handle.close());
  return handle;
}

test('with no time, a still shows the final pose, also of a scene in which nothing moves', async () => {
  const card = defineScene({ width: 64, height: 32, background: '#f00', play() {} });
  for (const shown of [scene, card]) {
    const [file] = await still(shown, { output: join(scratchFolder(), 'out.png') });
    expect((await decode(readFileSync(file))).at(60, 8)).toEqual([255, 0, 0, 255]);
  }
});

test.for([
  ['jpeg', 'JFIF'],
  ['webp', 'WEBP'],
] as const)('%s is the same in a file and a buffer', async ([format, mark]) => {
  const [file] = await still(scene, { at: 0, output: join(scratchFolder(), `out.${format}`), quality: 95 });
  const handle = await open();
  const bytes = await handle.encode(0, format, { quality: 95 });
  expect(readFileSync(file)).toEqual(bytes);
  expect(bytes.toString('latin1', 0, 12)).toContain(mark);
  expect((await decode(bytes)).at(8, 8)).toEqual([255, 0, 0, 255].map((level) => expect.closeTo(level, -0.8)));
  expect((await handle.encode(0, format, { quality: 5 })).length).toBeLessThan(bytes.length);
});

test('WebP keeps alpha, and JPEG refuses it', async () => {
  const handle = await open({ transparent: true });
  expect((await decode(await handle.encode(0, 'webp'))).at(50, 8)[3]).toBe(0);
  await expect(handle.encode(0, 'jpeg')).rejects.toThrow('JPEG has no alpha');
});

test('a sheet spreads its instants from the first pose to the last, with labels', async () => {
  const [file] = await still(scene, { sheet: true, count: 3, columns: 2, output: join(scratchFolder(), 'sheet.png') });
  const { size, at } = await decode(readFileSync(file));
  expect(size).toEqual([164, 148]);
  expect([at(12, 12), at(75, 12), at(12, 80), at(75, 80)].map(([red]) => red)).toEqual([255, 0, 0, 255]);
  expect(at(12, 44, 64, 24).some((level, index) => index % 4 === 0 && level > 150)).toBe(true);
  expect(await (await open()).sheet('png', { count: 3, columns: 2 })).toEqual(readFileSync(file));
});

test('a sheet keeps the order given', async () => {
  const { size, at } = await decode(await (await open()).sheet('png', { at: ['end', 0], labels: false }));
  expect([size, at(12, 12)[0], at(88, 12)[0]]).toEqual([[164, 56], 0, 255]);
});

test.for([
  ['a.jpg', { at: 0, transparent: true }, 'JPEG has no alpha'],
  ['a.png', { at: 0, quality: 80 }, 'PNG has no such setting'],
  ['a.jpg', { at: 0, quality: 0.8 }, 'from 1 to 100'],
  ['a.png', { at: 0, columns: 2 }, 'add sheet'],
  ['a.png', { sheet: true, at: 0, count: 2 }, 'at and count are both given'],
  ['a.png', { sheet: true, count: 999, columns: 1 }, 'the sheet would be'],
] as const)('refuses %s with %j', async ([name, options, message]) => {
  await expect(still(scene, { ...options, output: join(scratchFolder(), name) })).rejects.toThrow(message);
});

test('a missing x264 is named, though ffmpeg complains only of an option', async () => {
  vi.stubEnv(
    'FFMPEG_PATH',
    fakeFfmpeg(`[ "$1" = -encoders ] || { echo "Unrecognized option 'crf'" >&2; exit 1; }`).path,
  );
  onTestFinished(() => void vi.unstubAllEnvs());
  const folder = scratchFolder();
  await expect(render(scene, { output: join(folder, 'a.mp4') })).rejects.toThrow('has no libx264 encoder');
  expect(listing(folder)).toEqual([]);
});

test('an encoder that ffmpeg lacks is an error before any frame', async () => {
  vi.stubEnv('FFMPEG_PATH', fakeFfmpeg(`echo ' V..... libx264 H.264'`).path);
  onTestFinished(() => void vi.unstubAllEnvs());
  const [folder, onProgress] = [scratchFolder(), vi.fn()];
  await expect(render(scene, { output: join(folder, 'a.webm'), onProgress })).rejects.toThrow('has no libvpx-vp9');
  expect([onProgress.mock.calls, listing(folder)]).toEqual([[], []]);
});
