import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { render } from '../../../../render/index.ts';
import { formatOf } from '../../../../render/output/formats.ts';
import { splitFrames } from '../../../../render/queue/ranges/split.ts';
import { FrameRate } from '../../../../src/time/frame-rate.ts';
import { listing, scratchFolder } from '../../../support/scratch.ts';
import { AWKWARD, counter, planned } from './in-ranges.ts';

function project(text = counter()) {
  const root = scratchFolder({ 'scene.json': text });
  return { root, scene: join(root, 'scene.json') };
}

test('ranges cover each frame once, and end where their format can join them', () => {
  const rates = fc.constantFrom(1, 24, 29.97, 60, '24000/1001').map((fps) => new FrameRate(fps));
  const wanted = fc.option(fc.integer({ min: 1, max: 99 }), { nil: undefined });
  const names = fc.constantFrom('a.mp4', 'a.webm', 'a.png');
  const covers = fc.property(fc.nat(99), fc.nat(500), rates, wanted, names, (first, more, rate, length, name) => {
    const end = first + more + 1;
    const ranges = splitFrames({ first, end }, rate, formatOf(name, {}), length);
    expect([...ranges.map((range) => range.first), end]).toEqual([first, ...ranges.map((range) => range.end)]);
    for (const range of ranges) {
      expect(range.end - range.first).toBeGreaterThanOrEqual(name === 'a.mp4' ? Math.min(4, end - first) : 1);
      if (name === 'a.webm') expect(((range.first - first) * 1000 * rate.denominator) % rate.numerator).toBe(0);
    }
  });
  fc.assert(covers, { seed: 1 });
});

describe('ranges', { timeout: 60_000 }, () => {
  test('a plan lists what the scene reads, and leaves nothing behind', async () => {
    const actors = [{ type: 'image', source: 'dot.svg' }];
    const root = scratchFolder({
      'scene.json': JSON.stringify({ version: 1, fps: 30, duration: 5000, actors }),
      'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    });
    const { plan } = await planned(join(root, 'scene.json'), root, { output: join(root, 'new/out.mp4') });
    expect(plan.ranges.map(({ end }) => end)).toEqual([60, 120, 150]);
    expect(plan.files).toEqual([join(root, 'dot.svg'), join(root, 'scene.json')]);
    expect(listing(root)).toEqual(['dot.svg', 'scene.json']);
  });

  test.for([
    [{ output: 'one.png' }, /expected a pattern for 63 frames/],
    [{ output: 'a.mp4', codec: 'h265', width: 8 }, /at least 16 pixels/],
    [{ output: 'a.mp4', rangeFrames: 0 }, /rangeFrames is 0/],
    [{ output: 'a.mp4', from: '9s' }, /there is no frame/],
  ] as const)('planning refuses %j', async ([options, message]) => {
    const { root, scene } = project();
    await expect(planned(scene, root, { ...options, output: join(root, options.output) })).rejects.toThrow(message);
  });

  test.for(['%03d.png', 'a.gif', 'a.webp', 'a.apng'])('%s has the bytes of a local render', async (name) => {
    const { root, scene } = project();
    const options = { from: '3f', to: '10f', transparent: true };
    const job = await planned(scene, join(root, AWKWARD), {
      ...options,
      output: join(root, 'joined', name),
      rangeFrames: 3,
    });
    await job.renderAll();
    await job.join();
    const { files } = await job.join();
    const local = await render(scene, { ...options, output: join(root, 'local', name) });
    expect(files.map((file) => readFileSync(file))).toEqual(local.files.map((file) => readFileSync(file)));
    expect(listing(join(root, 'joined'))).toEqual(listing(join(root, 'local')));
  });

  test('two workers may render one range at once, and a third finds it done', async () => {
    const { root, scene } = project();
    const job = await planned(scene, root, { output: join(root, 'out.mp4'), to: '5f' });
    const [range] = job.plan.ranges;
    expect(await Promise.all([job.renderOne(range), job.renderOne(range)])).toEqual([true, true]);
    expect(listing(job.folder)).toEqual(['frames-0-5', 'frames-0-5/sizes.json', 'frames-0-5/video.mp4']);
    expect(await job.renderOne(range)).toBe(false);
    expect((await job.join()).frames).toBe(5);
  });

  test.for(['out.mp4', '%d.png'])('a range of %s that is stopped leaves nothing to join', async (name) => {
    const { root, scene } = project();
    const job = await planned(scene, root, { output: join(root, 'out', name), to: '9f' });
    const stop = new AbortController();
    const onProgress = ({ done }) => done === 3 && stop.abort(new Error('stopped'));
    await expect(job.renderOne(job.plan.ranges[0], { signal: stop.signal, onProgress })).rejects.toThrow('stopped');
    expect(readdirSync(job.folder)).toEqual([]);
    await expect(job.join()).rejects.toThrow(/frames-0-9 is missing/);
    expect(existsSync(join(root, 'out'))).toBe(false);
  });

  test("a range of MP4 is refused by an ffmpeg other than the submitter's", async () => {
    const { root, scene } = project();
    const job = await planned(scene, root, { output: join(root, 'out.mp4') });
    job.plan.recipe.ffmpeg = '0.1';
    await expect(job.renderAll()).rejects.toThrow(/has ffmpeg \S+, expected the submitter's 0.1/);
  });
});
