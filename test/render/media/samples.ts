import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { AssetFiles } from '../../../render/assets/asset-files.ts';
import { ImageLibrary } from '../../../render/assets/image-library.ts';

/** A scratch folder, and the pictures that are saved in it. */
export function folder() {
  const dir = mkdtempSync(join(tmpdir(), 'kinora-media-'));
  afterAll(() => rmSync(dir, { recursive: true }));
  const warnings = [];
  const save = (name, content) => (writeFileSync(join(dir, name), content), join(dir, name));
  const open = (content) => new ImageLibrary(new AssetFiles(dir), (m) => warnings.push(m)).get(save('file', content));
  return { save, open, warnings };
}

export const pixel = ({ data, width }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];

export function drawn(asset, frame = 0) {
  const whole = { x: 0, y: 0, ...asset.size };
  return asset.draw({ ...asset.size, whole, clip: whole, radius: 0 }, frame);
}

export const still = (k) => ({ a: 0, k });

/** 40 by 20, with frames 10 to 30 at 10 a second. It is red until frame 20, then blue. */
export function lottie(more = {}) {
  const solid = (sc, ip, op) => ({ ty: 1, sc, sw: 40, sh: 20, ip, op, st: 0, ks: {} });
  const layers = [solid('#ff0000', 10, 20), solid('#0000ff', 20, 30)];
  const markers = [
    { cm: 'red', tm: 10, dr: 10 },
    { cm: 'blue', tm: 20, dr: 0 },
  ];
  return JSON.stringify({ v: '5.7.0', fr: 10, ip: 10, op: 30, w: 40, h: 20, layers, markers, ...more });
}

/** A GIF of 2 by 1 pixels. Each frame paints the pixel at `x` red (0) or blue (1). */
export function gif(frames, repeats) {
  const loop = repeats === undefined ? [] : [0x21, 0xff, 11, ...Buffer.from('NETSCAPE2.0'), 3, 1, repeats, 0, 0];
  const blocks = frames.flatMap(({ x = 0, color = 0, delay = 10, disposal = 1 }) => [
    ...[0x21, 0xf9, 4, (disposal << 2) | 1, delay, 0, 3, 0],
    ...[0x2c, x, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, 0x44 | (color << 3), 1, 0],
  ]);
  const palette = [255, 0, 0, 0, 0, 255, 0, 0, 0, 0, 0, 0];
  return Buffer.from([...Buffer.from('GIF89a'), 2, 0, 1, 0, 0x81, 3, 0, ...palette, ...loop, ...blocks, 0x3b]);
}
