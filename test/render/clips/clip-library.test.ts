import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { frameAt } from '../../../src/media/media-time.ts';
import { toMs, toTicks } from '../../../src/time/ticks.ts';
import { childrenOf, isRunning } from '../../support/processes.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { COUNTER, ffmpeg, FFMPEGS, libraryIn, numberOf } from './made-clips.ts';

const H264 = '-pix_fmt yuv420p -c:v libx264 -qp 4 -x264-params keyint=8:bframes=3:b-adapt=0:scenecut=0:open-gop=1';
const pixel = ({ data, width }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
const distance = (a, b) => Math.max(...a.map((level, i) => Math.abs(level - b[i])));

function made(...lines) {
  const folder = scratchFolder();
  for (const line of lines) ffmpeg(folder, line);
  return { folder, clips: libraryIn(folder) };
}

describe.each(FFMPEGS)('with %s ffmpeg', { timeout: 60_000 }, (_, path) => {
  beforeEach(() => void vi.stubEnv('FFMPEG_PATH', path));
  afterEach(() => void vi.unstubAllEnvs());

  test.each([
    ['a.mp4', H264],
    ['late.mkv', `${H264} -output_ts_offset 7.0004`],
    ['a.ts', H264],
    ['a.avi', H264],
  ])('%s gives the right frame, and the same bytes in any order', async (name, options) => {
    const { clips } = made(`${COUNTER} ${options} ${name}`);
    const { frames, duration } = clips.videoInfo(name);
    const numbers = Array.from({ length: 40 }, (_, n) => n);
    expect(numbers.map((n) => frameAt(frames, (n * toTicks(1000)) / 30))).toEqual(numbers);
    expect(Math.abs(toMs(duration) - 4000 / 3)).toBeLessThan(1);
    const forwards = [];
    for (const n of numbers) forwards.push(await clips.frame(name, n, 4096));
    expect(forwards.map(numberOf)).toEqual(numbers);
    for (const n of [39, 23, 16, 17]) expect(await clips.frame(name, n, 4096)).toEqual(forwards[n]);
  });

  test('a variable frame rate goes by the timestamps', async () => {
    const { clips } = made(`${COUNTER} -vf select=lt(n\\,3)+not(mod(n\\,12)) -vsync vfr ${H264} a.mp4`);
    const { frames } = clips.videoInfo('a.mp4');
    const shown = [];
    for (const ms of [40, 399, 400, 1199, 1200])
      shown.push(await clips.frame('a.mp4', frameAt(frames, toTicks(ms)), 99));
    expect(shown.map(numberOf)).toEqual([1, 2, 12, 24, 36]);
  });

  test('frames that an edit list cuts off are not shown', async () => {
    const { clips } = made(`${COUNTER} ${H264} a.mp4`, '-ss 0.1 -i a.mp4 -c copy cut.mp4');
    expect(clips.videoInfo('cut.mp4').frames).toHaveLength(37);
    expect(numberOf(await clips.frame('cut.mp4', 20, 99))).toBe(23);
    expect(numberOf(await clips.frame('cut.mp4', 0, 99))).toBe(3);
  });

  test('bars as 601 full range and as 709 limited give the same RGB, within 3', async () => {
    const bars = [
      [191, 0, 0],
      [0, 191, 0],
      [30, 60, 200],
      [250, 249, 247],
    ];
    const { folder, clips } = made();
    const rgb = Buffer.from(Array.from({ length: 64 * 16 }, (_, i) => bars[(i % 64) >> 4]).flat());
    for (const [matrix, tag, range] of [
      ['bt601', 'smpte170m', 'pc'],
      ['bt709', 'bt709', 'tv'],
    ]) {
      const convert = `-vf scale=out_color_matrix=${matrix}:out_range=${range}:flags=accurate_rnd,format=yuv420p`;
      const tags = `-colorspace ${tag} -color_range ${range}`;
      ffmpeg(folder, `-f rawvideo -pix_fmt rgb24 -s 64x16 -i - ${convert} ${tags} -qp 0 ${matrix}.mp4`, rgb);
      const frame = await clips.frame(`${matrix}.mp4`, 0, 99);
      for (const [i, bar] of bars.entries()) expect(distance(bar, pixel(frame, 16 * i + 8, 8))).toBeLessThanOrEqual(1);
    }
  });

  test('rotation and wide pixels come out upright and in proportion', async () => {
    const { folder, clips } = made(`-f lavfi -i color=s=32x16:d=0.1,drawbox=0:0:16:16:white:fill,setsar=2 a.mp4`);
    // The track's matrix, as a phone held upright writes it: a quarter turn clockwise.
    const bytes = readFileSync(join(folder, 'a.mp4'));
    [0, 0x10000, 0, -0x10000, 0].forEach((cell, i) => bytes.writeInt32BE(cell, bytes.indexOf('tkhd') + 44 + 4 * i));
    writeFileSync(join(folder, 'a.mp4'), bytes);
    expect(clips.videoInfo('a.mp4').size).toEqual({ width: 16, height: 64 });
    const frame = await clips.frame('a.mp4', 0, 99);
    expect([pixel(frame, 8, 4)[0] > 240, pixel(frame, 8, 28)[0] < 15]).toEqual([true, true]);
  });

  test.each(['-c:v libvpx-vp9 -lossless 1 a.webm', '-c:v prores_ks -profile:v 4444 a.mov'])('alpha: %s', async (to) => {
    const { clips } = made(`-f lavfi -i color=white@0.5:s=32x16:d=0.1,format=rgba ${to}`);
    expect(distance(pixel(await clips.frame(to.split(' ').at(-1), 1, 99), 4, 4), [127, 127, 127, 127])).toBeLessThan(3);
  });

  test('a data URL and an awkward name work', async () => {
    const { folder, clips } = made(`${COUNTER} ${H264} a.mp4`);
    const bytes = readFileSync(join(folder, 'a.mp4'));
    writeFileSync(join(folder, '-a: 100%d?.mp4'), bytes);
    for (const source of [`data:video/mp4;base64,${bytes.toString('base64')}`, '-a: 100%d?.mp4']) {
      expect(numberOf(await clips.frame(source, 20, 99))).toBe(20);
    }
  });

  test('files that name other files are refused, and damaged ones are named', () => {
    const { folder, clips } = made(`${COUNTER} ${H264} a.ts`, `${COUNTER} -movflags faststart whole.mp4`);
    const write = (name, content) => (writeFileSync(join(folder, name), content), name);
    const playlist = '#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:1,\na.ts\n#EXT-X-ENDLIST\n';
    expect(() => clips.videoInfo(write('a.m3u8', playlist))).toThrow(/a.m3u8 is a playlist/);
    expect(() => clips.videoInfo(write('b.mp4', 'ffconcat version 1.0\nfile a.ts\n'))).toThrow(/b.mp4 is a playlist/);
    expect(() => clips.videoInfo(write('empty.mp4', ''))).toThrow(/empty.mp4 is damaged/);
    const half = readFileSync(join(folder, 'whole.mp4')).subarray(0, -300);
    expect(() => clips.videoInfo(write('half.mp4', half))).toThrow(/half.mp4 is damaged/);
    expect(() => clips.soundDuration('a.ts')).toThrow(/a.ts has no sound/);
  });

  test("a sound's length leaves out the encoder's padding", () => {
    const { clips } = made('-f lavfi -i sine=d=0.5 a.mp3');
    expect(toMs(clips.soundDuration('a.mp3'))).toBeCloseTo(500, 0);
    expect(() => clips.videoInfo('a.mp3')).toThrow(/has no video \(for sound alone, use Audio\)/);
  });
});

test.runIf(process.platform === 'linux')(
  'one decoder plays forwards, and close() ends it',
  async () => {
    const { clips } = made('-f lavfi -i testsrc=640x360:d=1 -preset ultrafast -g 4 a.mp4');
    const seen = new Set<number>();
    for (let n = 0; n < 12; n++) {
      await clips.frame('a.mp4', n, 4096);
      for (const pid of childrenOf(process.pid))
        if (readFileSync(`/proc/${pid}/cmdline`).includes('rawvideo')) seen.add(pid);
    }
    expect([...seen].map(isRunning)).toEqual([true]);
    clips.close();
    await vi.waitFor(() => expect([...seen].map(isRunning)).toEqual([false]), 5000);
  },
  30_000,
);
