import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { locateFfmpeg } from '../../../render/ffmpeg/find.ts';
import { mp4 } from '../../../render/output/mp4.ts';
import { FrameRate } from '../../../src/time/frame-rate.ts';
import { openSink, paint, RED, writeFrames } from './frames.ts';
import { listing, scratchFolder } from '../../support/scratch.ts';

const decode = (file, pixelFormat = 'yuv420p') =>
  execFileSync(locateFfmpeg().path, ['-v', 'error', '-i', file, '-f', 'rawvideo', '-pix_fmt', pixelFormat, '-']);

const describeFile = (file) =>
  spawnSync(locateFfmpeg().path, ['-i', file, '-vf', 'showinfo', '-f', 'null', '-'], { encoding: 'utf8' }).stderr;

afterEach(() => vi.unstubAllEnvs());

describe.for([
  { origin: 'PATH', path: process.env.PATH },
  { origin: '@ffmpeg-installer/ffmpeg', path: '' },
])('with the ffmpeg from $origin', ({ origin, path }) => {
  let folder: string;
  let file: string;

  beforeEach(({ skip }) => {
    vi.stubEnv('FFMPEG_PATH', undefined);
    vi.stubEnv('PATH', path);
    skip(locateFfmpeg().origin !== origin, 'no system ffmpeg: run bin/setup --dev');
    folder = scratchFolder();
    file = join(folder, 'out.mp4');
  });

  test('red is BT.709 in limited range, and is tagged so', async () => {
    expect(await writeFrames(file, [RED])).toEqual([file]);
    const yuv = decode(file);
    expect([yuv[0], yuv[256], yuv[320]]).toEqual([63, 102, 240]);
    expect(describeFile(file)).toMatch(/h264 .*yuv420p\(tv, bt709[,)]/);
    expect(listing(folder)).toEqual(['out.mp4']);
  });

  test('white on #faf9f7 stays distinct', async () => {
    await writeFrames(file, [paint(64, 32, (x) => (x < 32 ? [255, 255, 255] : [0xfa, 0xf9, 0xf7]))]);
    const yuv = decode(file);
    expect([yuv[8], yuv[56]]).toEqual([235, 230]);
  });

  test('an odd size is padded by repeating the edge, with a note', async () => {
    const note = vi.fn();
    const frame = paint(101, 75, (x, y) => (x === 100 || y === 74 ? [255, 255, 255] : [0, 0, 0]));
    await writeFrames(file, [frame], { note, crf: 0 });
    const yuv = decode(file);
    expect(yuv.length).toBe(102 * 76 * 1.5);
    expect([...yuv.subarray(99, 102)]).toEqual([16, 235, 235]);
    expect([73, 74, 75].map((y) => yuv[y * 102])).toEqual([16, 235, 235]);
    expect(note).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('101x75 is padded to 102x76'));
  });

  test('29.97 is 30000/1001 in the file, and each frame is there once', async () => {
    const greys = [0, 51, 102, 153, 204, 255];
    const frames = greys.map((grey) => paint(16, 16, () => [grey, grey, grey]));
    await writeFrames(file, frames, { rate: new FrameRate(29.97), crf: 0 });
    expect(describeFile(file)).toContain('frame_rate: 30000/1001');
    expect([...decode(file).filter((_, at) => at % 384 === 0)]).toEqual([16, 60, 104, 147, 191, 235]);
  });

  test('two runs give the same file, with its index first', async () => {
    const frames = [0, 1, 2, 3, 4, 5].map((n) => paint(64, 48, (x, y) => [(x + n) * y, x * 4, y * n]));
    const [first] = await writeFrames(file, frames);
    const [second] = await writeFrames(join(folder, 'again.MP4'), frames);
    const bytes = readFileSync(first);
    expect(bytes.equals(readFileSync(second))).toBe(true);
    expect(bytes.indexOf('moov')).toBeLessThan(bytes.indexOf('mdat'));
    expect(bytes.includes('crf=18.0')).toBe(true);
  });

  test.for(['what?.mp4', '100%d.mp4', 'a:b.mp4', 'two words.mp4', '-y.mp4', 'é \'"$.mp4'])(
    'writes %s',
    async (name) => {
      const before = process.cwd();
      onTestFinished(() => process.chdir(before));
      process.chdir(folder);
      // The second is staged inside a folder of that name.
      const names = [name, `in ${name}/a.mp4`, `in ${name}/${name}`];
      for (const each of names) await writeFrames(each, [RED]);
      expect(listing(folder)).toEqual([...names, `in ${name}`].sort());
      expect(decode(join(folder, names[2]))[0]).toBe(63);
    },
  );

  test("a failure quotes ffmpeg's stderr, and leaves the earlier file", async () => {
    writeFileSync(file, 'earlier');
    const sink = await mp4.open({ path: file, size: RED, rate: new FrameRate(30), frameCount: 1, preset: 'unheard' });
    const writing = sink.write(RED, 0).then(() => sink.finish());
    await expect(writing).rejects.toThrow(/out\.mp4: ffmpeg .* status \d+\. It said:\n {2}.*unheard/s);
    await sink.abort();
    expect(readFileSync(file, 'utf8')).toBe('earlier');
    expect(listing(folder)).toEqual(['out.mp4']);
  });

  test('an abort leaves the earlier file', async () => {
    writeFileSync(file, 'earlier');
    const controller = new AbortController();
    const sink = await openSink(file, { signal: controller.signal });
    await sink.write(RED, 0);
    controller.abort(new Error('enough'));
    await expect(sink.write(RED, 1)).rejects.toThrow('enough');
    await expect(sink.finish()).rejects.toThrow('enough');
    await sink.abort();
    expect(readFileSync(file, 'utf8')).toBe('earlier');
    expect(listing(folder)).toEqual(['out.mp4']);
  });
});
