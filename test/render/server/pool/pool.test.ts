import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { still } from '../../../../render/index.ts';
import { Pool, type StillJob } from '../../../../render/server/pool/pool.ts';

const folder = mkdtempSync(join(tmpdir(), 'kinora-pool-'));
const root = join(folder, 'root');
mkdirSync(root);
const write = (name: string, content: string | Buffer) => writeFileSync(join(root, name), content);
const flat = (background: string) =>
  sharp({ create: { width: 8, height: 8, channels: 3, background } })
    .png()
    .toBuffer();
const scene = (body: string, top = '') => `import { defineScene, Image, Rectangle, Text } from 'kinora';
${top}
export default defineScene({ width: 64, height: 32, duration: 2000, fps: 10,
  params: { text: { type: 'string', default: 'Hi' }, photo: { type: 'asset', default: 'photo.png' } },
  play({ stage, params }) { ${body} } });`;
const CARD = 'stage.add(new Image({ source: params.photo }), new Text({ text: params.text, x: 10 }));';

let pool: Pool;
const shoot = (file: string, rest: Partial<StillJob> = {}) =>
  pool.run({ kind: 'still', format: 'png', source: { file }, ...rest });
const corner = async ({ bytes }: { bytes: Buffer }) => [...(await sharp(bytes).raw().toBuffer()).subarray(0, 3)];

beforeAll(async () => {
  write('photo.png', await flat('red'));
  write('card.ts', scene(CARD));
  pool = new Pool({ root, workers: 1, timeLimit: 60_000, limits: { pixels: 40_000, duration: 1000, frames: 20 } });
  await pool.ready();
}, 60_000);

afterAll(async () => {
  await pool.close();
  rmSync(folder, { recursive: true });
});

describe('jobs', { timeout: 60_000 }, () => {
  const source = { file: 'card.ts' };

  it.each(['png', 'jpeg', 'webp'] as const)('gives the bytes of a still: %s', async (format) => {
    const output = join(folder, `card.${format}`);
    await still(join(root, 'card.ts'), { output, at: '1s', width: 128, params: { text: 'Yo' } });
    const { bytes } = await shoot('card.ts', { format, at: '1s', width: 128, params: { text: 'Yo' } });
    expect(bytes.equals(readFileSync(output))).toBe(true);
  });

  it('describes a scene', async () => {
    const { description } = await pool.describe(source);
    expect(description).toMatchObject({ width: 64, height: 32, duration: 2000, params: { text: { default: 'Hi' } } });
  });

  it('draws a sheet and clips', async () => {
    const sheet = await pool.run({ kind: 'sheet', format: 'png', source, count: 2, labels: false });
    expect(await sharp(sheet.bytes).metadata()).toMatchObject({ width: 164, height: 56 });
    for (const format of ['gif', 'webp'] as const) {
      const { bytes } = await pool.run({ kind: 'clip', format, source, to: '1s' });
      expect(await sharp(bytes).metadata()).toMatchObject({ format, width: 64 });
    }
    const { bytes } = await pool.run({ kind: 'clip', format: 'mp4', source, to: '0.5s' });
    expect(bytes.toString('latin1', 4, 8)).toBe('ftyp');
    await pool.describe(source);
    expect(pool.stats().replaced.retired).toBe(0);
  });

  it.each([
    ['pixels', { kind: 'still', format: 'png', width: 400 }],
    ['pixels', { kind: 'sheet', format: 'png', count: 16 }],
    ['pixels', { kind: 'clip', format: 'gif', width: 400, to: '1s' }],
    ['frames', { kind: 'sheet', format: 'png', count: 21, width: 2 }],
    ['frames', { kind: 'clip', format: 'gif', to: '1s', fps: 25 }],
    ['duration', { kind: 'clip', format: 'gif' }],
  ] as const)('names the limit on %s: %j', async (name, job) => {
    await expect(pool.run({ ...job, source })).rejects.toMatchObject({ kind: 'limit', limit: { name } });
  });

  it.each([{ params: { nope: '1' } }, { at: 'soon' }, { width: 0 }, { quality: 5 }])('refuses %j', async (rest) => {
    await expect(shoot('card.ts', rest)).rejects.toMatchObject({ kind: 'input' });
  });

  it('draws posted data, and reads nothing outside the root', async () => {
    writeFileSync(join(folder, 'outside.png'), await flat('blue'));
    symlinkSync(join(folder, 'outside.png'), join(root, 'link.png'));
    const post = (name: string) => {
      const posted = JSON.stringify({ version: 1, width: 8, height: 8, actors: [{ type: 'image', source: name }] });
      return pool.run({ kind: 'still', format: 'png', source: { posted } });
    };
    expect(await corner(await post('photo.png'))).toEqual([255, 0, 0]);
    for (const photo of ['../outside.png', 'link.png', join(folder, 'outside.png')]) {
      const refusal = { kind: 'input', message: expect.stringContaining('root folder') };
      await expect(post(photo)).rejects.toMatchObject(refusal);
      await expect(shoot('card.ts', { params: { photo } })).rejects.toMatchObject(refusal);
    }
  });
});

describe('changes', { timeout: 60_000 }, () => {
  it('notices an asset, and gives the digests of what one job read', async () => {
    for (const [color, rgb] of [
      ['lime', [0, 255, 0]],
      ['blue', [0, 0, 255]],
    ] as const) {
      const photo = await flat(color);
      write('other.png', photo);
      const result = await shoot('card.ts', { params: { photo: 'other.png' } });
      expect(await corner(result)).toEqual(rgb);
      const digest = createHash('sha256').update(photo).digest('hex');
      expect(result.files).toContainEqual({ path: join(root, 'other.png'), digest });
    }
    const { files } = await shoot('card.ts');
    expect(files.map(({ path }) => path)).toEqual([join(root, 'card.ts'), join(root, 'photo.png')]);
  });

  it('notices an import of the same size', async () => {
    const body = 'stage.add(new Rectangle({ width: 8, height: 8, fill: color }));';
    write('tint.ts', "export const color = '#f00';");
    write('tinted.ts', scene(body, "import { color } from './tint.ts';"));
    await expect.poll(async () => (await shoot('tinted.ts')).isSettled, { timeout: 20_000 }).toBe(true);
    expect(await corner(await shoot('tinted.ts'))).toEqual([255, 0, 0]);
    write('tint.ts', "export const color = '#00f';");
    expect(await corner(await shoot('tinted.ts'))).toEqual([0, 0, 255]);
  });
});

describe('isolation', { timeout: 60_000 }, () => {
  const keptIn = (place: string) => `${place} ??= params.text; stage.add(new Text({ text: ${place} }));`;

  it.each([
    ['a module', 'kept', keptIn('kept'), 'let kept;'],
    ['a global', 'kept', keptIn('globalThis.kept'), ''],
    ['a built-in prototype', 'kept', keptIn('Array.prototype.kept'), ''],
    ["one of the engine's classes", 'kept', keptIn('Text.kept'), ''],
    ['the environment', 'kept', keptIn('process.env.KEPT'), ''],
    [
      'a fixed global',
      'replaced',
      `Object.defineProperty(globalThis, 'fixed', { value: params.text }); ${keptIn('fixed')}`,
      '',
    ],
    ['a timer', 'replaced', `setInterval(() => (globalThis.late = params.text), 1); ${keptIn('globalThis.late')}`, ''],
  ])('shows nothing that an earlier job left in %s, and the worker is %s', async (_, fate, body, top) => {
    write('plain.ts', scene('stage.add(new Text({ text: params.text }));'));
    write('leaky.ts', scene(body, top));
    const expected = await shoot('plain.ts', { params: { text: 'B' } });
    const before = pool.stats().replaced.retired;
    const first = await shoot('leaky.ts', { params: { text: 'A' } });
    const second = await shoot('leaky.ts', { params: { text: 'B' } });
    await shoot('plain.ts');
    expect(first.bytes.equals(expected.bytes)).toBe(false);
    expect(second.bytes.equals(expected.bytes)).toBe(true);
    expect(pool.stats().replaced.retired - before).toBe(fate === 'kept' ? 0 : 2);
  });

  it("keeps each scene's fonts to itself, and notices a changed one", async () => {
    const packaged = (name: string) =>
      readFileSync(createRequire(import.meta.url).resolve(`@expo-google-fonts/${name}`));
    const post = (fontFamily: string, fonts?: object) => {
      const actors = [{ type: 'text', text: 'Hi', fontFamily }];
      const posted = JSON.stringify({ version: 1, width: 64, height: 32, fonts, actors });
      return pool.run({ kind: 'still', format: 'png', source: { posted } });
    };
    for (const [family, file] of [
      ['serif', 'lora/400Regular/Lora_400Regular.ttf'],
      ['mono', 'jetbrains-mono/400Regular/JetBrainsMono_400Regular.ttf'],
    ]) {
      write('brand.ttf', packaged(file));
      expect((await post('Brand', { Brand: 'brand.ttf' })).bytes).toEqual((await post(family)).bytes);
    }
    await expect(post('Brand')).rejects.toMatchObject({ kind: 'input' });
  });

  it('shows nothing of an earlier frame in a transparent one', async () => {
    write('empty.ts', scene(''));
    await shoot('card.ts');
    const { bytes } = await shoot('empty.ts', { transparent: true });
    expect((await sharp(bytes).raw().toBuffer()).every((byte) => byte === 0)).toBe(true);
  });
});
