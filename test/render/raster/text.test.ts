import { afterEach, expect, test, vi } from 'vitest';
import { assets, at, draw, ink, pixel, reds, swung, text } from './drawing.ts';

/** The number of grey pixels for each pixel's worth of ink. */
const softness = (frame) => reds(frame).filter((level) => level > 25 && level < 230).length / ink(frame).area;

afterEach(() => vi.restoreAllMocks());

test('slow text glides in a straight line, and keeps its weight', async () => {
  const start = ink(await draw([text('Hill', at(5, 5))]));
  for (let frame = 1; frame <= 150; frame++) {
    const shift = frame / 15;
    const { x, y, area } = ink(await draw([text('Hill', at(5 + shift, 5 + shift))]));
    expect(Math.hypot(x - start.x - shift, y - start.y - shift)).toBeLessThan(0.02);
    expect(Math.abs(area / start.area - 1)).toBeLessThan(0.01);
  }
});

test('slowly zooming text does not jump', async () => {
  const large = ink(await draw([text('Hill', at(0, 0, 0, 8))], { width: 320, height: 240 }));
  for (let scale = 1; scale < 1.6; scale += 0.01) {
    const { x, y } = ink(await draw([text('Hill', at(2, 2, 0, scale))]));
    expect(Math.hypot(x - 2 - (large.x / 8) * scale, y - 2 - (large.y / 8) * scale)).toBeLessThan(0.1);
  }
});

test('scaled text is as sharp as text set at that size', async () => {
  const size = { width: 256, height: 256 };
  // Off the pixel grid, as a scaled text's texels are.
  const set = softness(await draw([text('Sg', at(0.25, 0.25), 'white', 140)], size));
  expect(softness(await draw([text('Sg', at(0, 0, 0, 7))], size))).toBeLessThan(set * 1.1);
  expect(softness(await draw([text('Sg', at(0, 0), 'white', 35)], { scale: 4 }))).toBeLessThan(set * 1.1);
});

test('text that is scaled far beyond the frame still has a sharp edge', async () => {
  const zoomed = (scale, x, y) => draw([text('H', at(32 - x * scale, 32 - y * scale, 0, scale))]);
  const stemOffset = (frame) =>
    reds(frame)
      .slice(32 * 64, 33 * 64)
      .findIndex((level) => level > 127) - 32;
  let x = 2;
  for (const scale of [10, 100, 1000]) x += stemOffset(await zoomed(scale, x, 8)) / scale;
  const row = reds(await zoomed(5000, x, 8)).slice(32 * 64, 33 * 64);
  expect([row[0], row[63]]).toEqual([0, 255]);
  expect(row.filter((level) => level > 0 && level < 255).length).toBeLessThanOrEqual(2);
});

test('text that passes the camera is drawn', async () => {
  expect(ink(await draw([text('Hill '.repeat(20), swung(20, 32, -40, 50))])).area).toBeGreaterThan(50);
});

test('the same text takes any colour', async () => {
  const fullest = async (fill) => {
    const frame = await draw([text('H', at(0, 0), fill, 50)], { background: 'transparent' });
    const pixels = reds(frame).map((_, i) => pixel(frame, i % 64, i >> 6));
    return pixels.reduce((best, rgba) => (rgba[3] > best[3] ? rgba : best));
  };
  expect(await fullest('#f80')).toEqual([255, 136, 0, 255]);
  expect(await fullest('#0000ff80')).toEqual([0, 0, 255, 128]);
});

test('text that moves and changes colour is rasterised once', async () => {
  const rasterise = vi.spyOn(assets.typesetter, 'draw');
  for (const [i, fill] of ['red', 'green', '#fff8'].entries()) await draw([text('Once', at(i / 3, 0, 10 * i), fill)]);
  expect(rasterise).toHaveBeenCalledTimes(1);
});

test('a glyph with colours of its own keeps them', async () => {
  vi.spyOn(assets.typesetter, 'draw').mockImplementation((context, _, { r, g, b }) => {
    context.fillStyle = `rgb(${r}, ${g}, ${b})`;
    context.fillRect(5, 10, 5, 5);
    context.fillStyle = 'yellow';
    context.fillRect(15, 10, 5, 5);
  });
  for (const [fill, rgba] of Object.entries({ red: [255, 0, 0, 255], blue: [0, 0, 255, 255] })) {
    const frame = await draw([text('Emoji', at(0, 0), fill)]);
    expect([pixel(frame, 7, 12), pixel(frame, 17, 12)]).toEqual([rgba, [255, 255, 0, 255]]);
  }
});

test('empty text draws nothing', async () => {
  expect(ink(await draw([text('', at(5, 5)), text('  ', at(5, 5))])).area).toBe(0);
});
