import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { locateFfmpeg } from '../../../render/ffmpeg/find.ts';
import { FrameRate } from '../../../src/time/frame-rate.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { paint, writeFrames } from './frames.ts';

const ffmpeg = (...args) => execFileSync(locateFfmpeg().path, ['-v', 'error', ...args]);
// ffmpeg's own VP9 decoder ignores alpha.
const input = (file) => [...(file.endsWith('.webm') ? ['-c:v', 'libvpx-vp9'] : []), '-i', file];
const decode = (file, format) => ffmpeg(...input(file), '-f', 'rawvideo', '-pix_fmt', format, '-');
const report = (file, ...args) =>
  spawnSync(locateFfmpeg().path, ['-copyts', '-i', file, ...args, '-f', 'null', '-'], { encoding: 'utf8' }).stderr;

const red = paint(64, 64, () => [255, 0, 0]);
afterEach(() => vi.unstubAllEnvs());

describe.for([
  { origin: 'PATH', path: process.env.PATH },
  { origin: '@ffmpeg-installer/ffmpeg', path: '' },
])('with the ffmpeg from $origin', ({ origin, path }) => {
  let folder: string;
  beforeEach(({ skip }) => {
    vi.stubEnv('FFMPEG_PATH', undefined);
    vi.stubEnv('PATH', path);
    skip(locateFfmpeg().origin !== origin, 'no system ffmpeg: run bin/setup --dev');
    folder = scratchFolder();
  });

  test.for([
    ['h265', 'mp4', /hevc .*hvc1.*yuv420p\(tv, bt709[,)]/],
    ['vp9', 'webm', /vp9 .*yuv420p\(tv, bt709[,)]/],
    ['prores', 'mov', /prores .*ap4h.*yuv444p1.le\((tv, )?bt709[,)]/],
  ] as const)('%s is BT.709 in limited range, tagged so, and the same bytes twice', async ([codec, type, tags]) => {
    const [one, other] = ['a', 'b'].map((name) => join(folder, `${name}.${type}`));
    for (const file of [one, other]) await writeFrames(file, [red, red], { codec });
    const yuv = decode(one, 'yuv444p');
    for (const [plane, level] of [63, 102, 240].entries()) {
      expect(Math.abs(yuv[plane * 4096] - level)).toBeLessThanOrEqual(1);
    }
    expect(report(one)).toMatch(tags);
    expect(readFileSync(one).equals(readFileSync(other))).toBe(true);
  });

  test.for(['webm', 'mov'])('half-opaque white has no dark rim in .%s, at an odd size', async (type) => {
    const frame = paint(51, 35, (x, y) => (Math.hypot(x - 25, y - 17) < 11 ? [255, 255, 255, 128] : [0, 0, 0, 0]));
    const [file] = await writeFrames(join(folder, `out.${type}`), [frame, frame], { transparent: true });
    const rgba = decode(file, 'rgba');
    expect(rgba.length).toBe(frame.data.length * 2);
    expect(rgba[3]).toBe(0);
    expect(Math.abs(rgba[(17 * 51 + 25) * 4 + 3] - 128)).toBeLessThanOrEqual(2);
    const visible = rgba.filter((_, at) => at % 4 < 3 && frame.data[(at | 3) % frame.data.length] > 0);
    expect(Math.min(...visible)).toBeGreaterThanOrEqual(250);
  });

  test.for([
    ['mp4', 'aac', 9],
    ['webm', 'opus', 9],
    ['mov', 'pcm_s24le', 2.1],
  ] as const)(
    'in .%s a click at 2 s meets its frame in %s, and %d s of sound is fitted',
    async ([type, codec, seconds]) => {
      const audio = join(folder, 'a click?.wav');
      ffmpeg('-f', 'lavfi', '-i', `aevalsrc=between(n\\,96000\\,96004)*0.9:s=48000:d=${seconds}`, '-ac', '2', audio);
      const [file] = await writeFrames(join(folder, `out.${type}`), Array(15).fill(red), {
        audio,
        rate: new FrameRate(5),
      });

      const said = report(file, '-vf', 'showinfo', '-af', 'ashowinfo');
      const flash = Number(/Parsed_showinfo.* n: *10 .*?pts_time:(\S+)/.exec(said)![1]);
      const soundStart = Number(/ashowinfo.* n:0 .*?pts_time:(\S+)/.exec(said)![1]);
      const samples = new Int16Array(new Uint8Array(ffmpeg('-i', file, '-ac', '1', '-f', 's16le', '-')).buffer);
      const click = soundStart + samples.findIndex((level) => level > 8000) / 48000;
      expect(said).toContain(`Audio: ${codec}`);
      expect(flash).toBe(2);
      expect(Math.abs(click - flash)).toBeLessThan(0.001);
      // A decoder may hand over the whole of the last block.
      expect(samples.length - 144_000).toSatisfy((extra) => extra >= 0 && extra < 1024);
    },
  );
});
