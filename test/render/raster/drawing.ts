import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll } from 'vitest';
import { Assets } from '../../../render/assets/assets.ts';
import { Rasteriser } from '../../../render/raster/rasteriser.ts';
import { parseColor } from '../../../src/values/color.ts';

export const folder = mkdtempSync(join(tmpdir(), 'kinora-raster-'));
export const assets = await Assets.open({ baseDir: folder, warn: () => {} });
export const rasteriser = await Rasteriser.create();

afterAll(() => {
  rasteriser.dispose();
  rmSync(folder, { recursive: true });
});

export const color = (css) => parseColor(css);
export const rect = (x, y, width, height) => ({ x, y, width, height });

/** Scales, turns by degrees, and then moves to (x, y). */
export function at(x, y, degrees = 0, scaleX = 1, scaleY = scaleX) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [cos * scaleX, -sin * scaleY, x, sin * scaleX, cos * scaleY, y, 0, 0, 1];
}

/** Turns about the vertical axis through (x, y), seen from `distance` in front of that point. */
export function swung(x, y, degrees, distance = 100) {
  const [cos, dw] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180) / distance];
  return [cos + x * dw, 0, x, y * dw, 1, y, dw, 0, 1];
}

export const quad = (area, matrix = at(0, 0), radius = 0) => ({ rect: area, matrix, radius });

export const box = (shape, fill = 'white', more = {}) => ({
  kind: 'box',
  ...shape,
  opacity: 1,
  fill: color(fill),
  borderWidth: 0,
  borderColor: color('black'),
  ...more,
});

export const group = (items, more = {}) => ({ kind: 'group', opacity: 1, clip: null, items, ...more });

export const image = (source, shape, crop = rect(0, 0, 1, 1)) => ({
  kind: 'image',
  ...shape,
  opacity: 1,
  source,
  crop,
});

export function text(content, matrix, fill = 'white', fontSize = 20) {
  const style = { fontFamily: 'sans-serif', fontWeight: 400, fontStyle: 'normal', lineHeight: null, letterSpacing: 0 };
  const layout = assets.layoutText({ text: content, fontSize, ...style, align: 'start', width: null, wrap: false });
  return { kind: 'text', matrix, opacity: 1, layout, color: color(fill) };
}

/** Writes a PNG whose pixels `paint(x, y)` gives, and returns its name. */
export function png(name, width, height, paint) {
  const file = new PNG({ width, height });
  for (let i = 0; i < width * height; i++) file.data.set(paint(i % width, Math.floor(i / width)), 4 * i);
  writeFileSync(join(folder, name), PNG.sync.write(file));
  return name;
}

export function draw(items, { width = 64, height = 64, scale = 1, background = 'black', on = rasteriser } = {}) {
  const list = { width, height, background: color(background), items };
  return on.draw(list, assets, { width: width * scale, height: height * scale });
}

export const pixel = ({ data, width }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];

/** The red channel, row after row. */
export const reds = ({ data }) => Array.from({ length: data.length / 4 }, (_, i) => data[4 * i]);

export const worstDifference = (a, b) => a.reduce((worst, value, i) => Math.max(worst, Math.abs(value - b[i])), 0);

/** The area and the centre of what is white on black. */
export function ink(frame) {
  let [area, x, y] = [0, 0, 0];
  reds(frame).forEach((level, i) => {
    area += level;
    x += level * ((i % frame.width) + 0.5);
    y += level * (Math.floor(i / frame.width) + 0.5);
  });
  return { area: area / 255, x: x / area, y: y / area };
}
