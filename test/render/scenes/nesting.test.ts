import { join } from 'node:path';
import { openScene, render } from 'kinora/render';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';

const scene = (actors, more = {}) => JSON.stringify({ version: 1, width: 8, height: 8, actors, ...more });

test("a nested file's paths start at its own folder", async () => {
  const png = new PNG({ width: 8, height: 8 });
  png.data.fill(Buffer.from([10, 200, 30, 255]));
  const folder = scratchFolder({
    'main.json': scene([{ type: 'nestedScene', scene: 'parts/card.json' }]),
    'parts/card.json': scene([{ type: 'nestedScene', scene: 'deep/leaf.json' }]),
    'parts/deep/leaf.json': scene([{ type: 'image', source: '../green.png' }]),
    'parts/green.png': PNG.sync.write(png),
  });
  const opened = await openScene(join(folder, 'main.json'));
  const { data } = await opened.frame(0).finally(opened.close);
  expect([...data.subarray(0, 4)]).toEqual([10, 200, 30, 255]);
});

test('files that nest one another are refused', async () => {
  const folder = scratchFolder({
    'a.json': scene([{ type: 'nestedScene', scene: 'sub/b.json' }]),
    'sub/b.json': scene([{ type: 'nestedScene', scene: '../a.json' }]),
  });
  await expect(openScene(join(folder, 'a.json'))).rejects.toThrow('nested in itself');
});

test('an asset that only a late scene of a series needs is missed before the first frame', async () => {
  const scenes = {
    first: { duration: 1000 },
    last: { duration: 1000, actors: [{ type: 'image', id: 'logo', source: 'no.png' }] },
  };
  const folder = scratchFolder({ 'a.json': scene([{ type: 'series', scenes: ['first', 'last'] }], { scenes }) });
  let frames = 0;
  const job = render(join(folder, 'a.json'), {
    output: join(folder, '%d.png'),
    onProgress: ({ done }) => (frames = done),
  });
  await expect(job).rejects.toThrow(/Image "logo".*no\.png/);
  expect(frames).toBe(0);
});
