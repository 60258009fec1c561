import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { Assets } from '../../../render/assets/assets.ts';
import { loadSkia } from '../../../render/assets/skia.ts';
import { InputError } from '../../../src/errors/errors.ts';

const baseDir = mkdtempSync(join(tmpdir(), 'kinora-assets-'));
afterAll(() => rmSync(baseDir, { recursive: true }));
const open = () => Assets.open({ baseDir, warn: () => {} });
const assets = await open();

function save(name, bytes) {
  writeFileSync(join(baseDir, name), bytes);
  return name;
}

/** Black, with a white top-left quarter. */
const canvas = (await loadSkia()).createCanvas(64, 32);
const context = canvas.getContext('2d');
context.fillRect(0, 0, 64, 32);
context.fillStyle = 'white';
context.fillRect(0, 0, 32, 16);
const [png, jpeg, webp] = ['png', 'jpeg', 'webp'].map((format) => canvas.encodeSync(format));

const tiff = (orientation) =>
  Buffer.from(`4d4d002a00000008000101120003000000010${'00' + orientation}000000000000`, 'hex');

const segment = (orientation) => Buffer.concat([Buffer.from('ffe10022457869660000', 'hex'), tiff(orientation)]);
const jpegWith = (at, ...parts) => Buffer.concat([jpeg.subarray(0, at), ...parts, jpeg.subarray(at)]);

const turned = {
  jpeg: (orientation) => jpegWith(2, segment(orientation)),
  'jpeg that has a second EXIF segment': (orientation) => jpegWith(2, segment(orientation), segment(1)),
  'jpeg whose EXIF comes last, after padding': (orientation) =>
    jpegWith(jpeg.indexOf('ffda', 0, 'hex'), Buffer.from([0xff]), segment(orientation)),
  webp(orientation) {
    const header = Buffer.from('VP8X\x0a\0\0\0\x08\0\0\0\x3f\0\0\x1f\0\0', 'latin1');
    const picture = webp.subarray(webp.toString('latin1').search(/VP8[ L]/));
    const file = Buffer.concat([
      webp.subarray(0, 12),
      header,
      picture,
      Buffer.from('EXIF\x1a\0\0\0'),
      tiff(orientation),
    ]);
    file.writeUInt32LE(file.length - 8, 4);
    return file;
  },
};

test('a name is a path with either slash, a file URL or a data URL', async () => {
  mkdirSync(join(baseDir, 'my art'));
  const path = join(baseDir, save('my art/a.png', png));
  const escaped = png.toString('hex').replace(/../g, '%$&');
  const urls = [pathToFileURL(path).href, `data:image/png;base64,${png.toString('base64')}`, `data:,${escaped}`];
  const fresh = await open();
  for (const name of ['my art/a.png', '.\\my art\\a.png', path, ...urls]) {
    expect(fresh.imageSize(name)).toEqual({ width: 64, height: 32 });
  }
  expect([...fresh.files]).toEqual([path]);
});

describe.each(Object.keys(turned))('a %s', (format) => {
  test.each([1, 2, 3, 4, 5, 6, 7, 8])('with EXIF orientation %d comes out upright', async (orientation) => {
    const image = assets.image(save(`${orientation}.${format}`, turned[format](orientation)));
    expect(image.size).toEqual(orientation < 5 ? { width: 64, height: 32 } : { width: 32, height: 64 });
    const { width, height, data } = await image.decode(4096);
    const clockwise = [0, width - 1, width * height - 1, width * (height - 1)];
    expect(clockwise.findIndex((i) => data[4 * i] > 200)).toBe((orientation - 1) % 4);
  });
});

test.each([
  ['absent.png', /absent\.png: there is no such file/],
  ['.', /is not a file/],
  ['https://example.invalid/a.png', /not fetched from the network/],
  ['data:image/png', /has no comma/],
  [save('empty.png', ''), /empty\.png is damaged or is not an image/],
  [save('a.gif', Buffer.from('GIF89a\x01\0\x01\0\0\0\0;')), /a\.gif is damaged: it has no frames/],
])('%s is refused', (name, message) => {
  expect(() => assets.imageSize(name)).toThrow(InputError);
  expect(() => assets.imageSize(name)).toThrow(message);
});

test.each(Object.entries({ png, jpeg, webp }))('a %s that is cut short is refused', async (format, bytes) => {
  const name = save(`short.${format}`, bytes.subarray(0, bytes.length - 30));
  await expect(async () => assets.image(name).decode(4096)).rejects.toThrow(`${name} is damaged`);
});

test('a file that is replaced is a new image to the next scene, and an error to this one', async () => {
  const before = assets.image(save('changing', png));
  save('changing', jpeg);
  expect((await open()).image('changing').key).not.toBe(before.key);
  await expect(before.decode(4096)).rejects.toThrow(/changed while it was in use/);
});

test.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])('finds a file whose accents are in %s by a name in %s', (saved, asked) => {
  const name = save(`café-${saved}.png`.normalize(saved), png);
  expect(assets.imageSize(name.normalize(asked))).toMatchObject({ width: 64, height: 32 });
});
