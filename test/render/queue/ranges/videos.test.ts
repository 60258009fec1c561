import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { locateFfmpeg } from '../../../../render/ffmpeg/find.ts';
import { render } from '../../../../render/index.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { AWKWARD, counter, planned } from './in-ranges.ts';

const ffmpeg = (...args) => execFileSync(locateFfmpeg().path, ['-v', 'error', ...args]);

/** What a player gets from a file. */
function play(file: string) {
  // ffmpeg's own VP9 decoder ignores alpha.
  const input = [...(file.endsWith('.webm') ? ['-c:v', 'libvpx-vp9'] : []), '-copyts', '-i', `file:${file}`];
  const pictures = ['-vf', 'showinfo', '-vsync', '0', '-f', 'rawvideo', '-pix_fmt', 'rgba', '-'];
  const { stdout: rgba, stderr } = spawnSync(locateFfmpeg().path, [...input, ...pictures]);
  const log = stderr.toString();
  const rows = Array.from({ length: rgba.length / 8192 }, (_, n) => rgba.subarray(n * 8192 + 4096, n * 8192 + 4352));
  const isBar = (row, at) => at % 4 === 0 && (row[at] * row[at + 3]) / 255 > 68;
  return {
    widths: rows.map((row) => row.filter((_, at) => isBar(row, at)).length),
    alphas: [rows[0][3], rows[0][255]],
    timestamps: [...log.matchAll(/ n: *\d+ pts: *(-?\d+)/g)].map(([, pts]) => Number(pts)),
    duration: /Duration: \S+ start: \S+/.exec(log)![0],
    stream: /Video: .*/.exec(log)![0].replace(/ \d+ kb\/s,/, ''),
    hasAlphaTag: /alpha_mode *: 1/i.test(log),
  };
}

const soundOf = (file) => ffmpeg('-copyts', '-i', `file:${file}`, '-vn', '-f', 'framecrc', '-').toString();

afterEach(() => vi.unstubAllEnvs());

describe.for([
  { origin: 'PATH', path: process.env.PATH },
  { origin: '@ffmpeg-installer/ffmpeg', path: '' },
])('joining with the ffmpeg from $origin', { timeout: 120_000 }, ({ origin, path }) => {
  beforeEach(({ skip }) => {
    vi.stubEnv('FFMPEG_PATH', undefined);
    vi.stubEnv('PATH', path);
    skip(locateFfmpeg().origin !== origin, 'no system ffmpeg: run bin/setup --dev');
  });

  test.for([
    { codec: 'h264', type: 'mp4', ranges: 3 },
    { codec: 'h265', type: 'mp4', ranges: 3 },
    { codec: 'vp9', type: 'webm', ranges: 2, transparent: true },
    { codec: 'prores', type: 'mov', ranges: 3, transparent: true },
  ])('$codec has the frames, timestamps, tags and sound of a local render', async ({ type, ranges, ...choices }) => {
    const root = scratchFolder({ 'scene.json': counter({ audio: 'sweep.wav' }) });
    ffmpeg('-f', 'lavfi', '-i', 'aevalsrc=sin(2000*t*t):s=48000:d=2', join(root, 'sweep.wav'));
    const scene = join(root, 'scene.json');
    const [output, local] = [join(root, AWKWARD, `out.${type}`), join(root, `local.${type}`)];
    const options = { ...choices, from: '7f', to: '58f' };
    const job = await planned(scene, join(root, AWKWARD), { ...options, output, rangeFrames: 23 });
    expect(job.plan.ranges).toHaveLength(ranges);
    await job.renderAll();
    expect(await job.join()).toEqual({ ...(await render(scene, { ...options, output: local })), files: [output] });

    const [joined, expected] = [play(output), play(local)];
    expect(joined.widths).toHaveLength(51);
    // Chroma is shared by pairs of pixels, so an odd edge may read as either neighbour.
    const errors = joined.widths.map((width, n) => width - (7 + n));
    expect(errors.filter((error, n) => Math.abs(error) > (7 + n) % 2)).toEqual([]);
    expect({ ...joined, widths: [] }).toEqual({ ...expected, widths: [] });
    expect(joined.timestamps).toHaveLength(51);
    expect(joined.stream).toContain('bt709');
    expect(joined.alphas[1]).toBe(choices.transparent ? 0 : 255);
    expect(soundOf(output)).toBe(soundOf(local));
  });

  test('a damaged range fails the join, and leaves no output', async () => {
    const root = scratchFolder({ 'scene.json': counter() });
    const output = join(root, 'out.mp4');
    const job = await planned(join(root, 'scene.json'), root, { output, to: '8f', rangeFrames: 4 });
    await job.renderAll();
    const file = join(job.folder, 'frames-4-8/video.mp4');
    const whole = readFileSync(file);
    for (const length of [0, whole.indexOf('mdat') + 4, whole.length - 5]) {
      writeFileSync(file, whole.subarray(0, length));
      await expect(job.join()).rejects.toThrow(/frames-4-8 is damaged: video.mp4 has \d+ bytes/);
      expect(existsSync(output)).toBe(false);
    }
  });
});
