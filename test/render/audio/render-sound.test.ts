import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { render } from 'kinora/render';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';
import { COUNTER, ffmpeg, heardIn } from '../clips/made-clips.ts';

const json = (body) => JSON.stringify({ version: 1, width: 32, height: 16, fps: 10, ...body });
const loudest = (wave) => wave.reduce((best, level, i) => (Math.abs(level) > Math.abs(wave[best]) ? i : best), 0);

describe('rendering clips', { timeout: 90_000 }, () => {
  test.each([0, 1300])(
    'a flash and a click at 2 s line up, and sound is as long as video, from %d ms',
    async (from) => {
      const actors = [{ type: 'video', source: 'in.mov', start: 700, trimStart: 200 }];
      const folder = scratchFolder({ 'scene.json': json({ actors }) });
      const flash = 'color=s=32x16:r=10:d=2,format=gray,geq=255*eq(N\\,15)';
      const click = 'aevalsrc=0.9*exp(-pow((t-1.5)*8000\\,2)):s=44100:d=2';
      ffmpeg(
        folder,
        `-f lavfi -i ${flash} -f lavfi -i ${click} -pix_fmt yuv420p -c:a pcm_s16le -output_ts_offset 3 in.mov`,
      );
      await render(join(folder, 'scene.json'), { output: join(folder, 'out.mp4'), from });
      const levels = ffmpeg(folder, '-i out.mp4 -vf scale=1:1,format=gray -f rawvideo -');
      expect([levels.length, levels.findIndex((level) => level > 128)]).toEqual([25 - from / 100, 20 - from / 100]);
      const wave = heardIn(folder, 'out.mp4');
      expect(Math.abs(loudest(wave) / 48 - (2000 - from))).toBeLessThan(1);
      // ffmpeg decodes all of AAC's last block; the file's header has the exact length.
      expect(Math.ceil(wave.length / 1024)).toBe(Math.ceil(((2500 - from) * 48) / 1024));
      const bytes = readFileSync(join(folder, 'out.mp4'));
      expect(
        bytes.readUInt32BE(bytes.lastIndexOf('elst') + 12) / bytes.readUInt32BE(bytes.indexOf('mvhd') + 16),
      ).toBeCloseTo((2500 - from) / 1000, 3);
    },
  );

  test('a silent scene has no audio stream, and workers give the same frames', async () => {
    const actors = [{ type: 'video', source: 'in.mp4', speed: 3, loop: true }];
    const folder = scratchFolder({ 'scene.json': json({ actors, duration: 800 }) });
    ffmpeg(folder, `${COUNTER} -pix_fmt yuv420p -g 8 in.mp4`);
    const bytesWith = async (workers) =>
      readFileSync((await render(join(folder, 'scene.json'), { output: join(folder, 'out.mp4'), workers })).files[0]);
    const alone = await bytesWith(1);
    expect(alone.includes('soun')).toBe(false);
    expect((await bytesWith(2)).equals(alone)).toBe(true);
  });

  test('a missing file is named with its owner, before the first frame', async () => {
    const folder = scratchFolder({
      'scene.json': json({ duration: 900, script: [{ wait: 500 }, { audio: 'no.mp3' }] }),
    });
    let done = 0;
    const options = { output: join(folder, 'out.mp4'), onProgress: (progress) => (done = progress.done) };
    await expect(render(join(folder, 'scene.json'), options)).rejects.toThrow(/Audio: Cannot read .*no.mp3/);
    expect(done).toBe(0);
  });
});
