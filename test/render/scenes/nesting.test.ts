import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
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

test("a nested scene's fonts are its own", async () => {
  const font = (file) => readFileSync(createRequire(import.meta.url).resolve(`@expo-google-fonts/${file}.ttf`));
  const words = [{ type: 'text', text: 'ill', fontFamily: 'Brand', fontSize: 20 }];
  const size = { width: 48, height: 24 };
  const folder = scratchFolder({
    'main.json': scene([{ type: 'nestedScene', scene: 'parts/a.json' }], { ...size, fonts: { Brand: 'brand.ttf' } }),
    'brand.ttf': font('lora/400Regular/Lora_400Regular'),
    'parts/a.json': scene(words, { ...size, fonts: { Brand: 'brand.ttf' } }),
    'parts/brand.ttf': font('jetbrains-mono/400Regular/JetBrainsMono_400Regular'),
  });
  const png = async (name) => {
    const opened = await openScene(join(folder, name));
    return opened.encode(0, 'png').finally(opened.close);
  };
  expect((await png('main.json')).equals(await png('parts/a.json'))).toBe(true);
});

test("a nested scene's sound is heard where it plays", async () => {
  const folder = scratchFolder({
    'tone.flac': execFileSync('ffmpeg', ['-v', 'error', '-f', 'lavfi', '-i', 'sine=d=0.5', '-f', 'flac', '-']),
    'a.json': scene([{ type: 'nestedScene', scene: 'beep', start: 500, speed: 2 }], {
      duration: 1000,
      scenes: { beep: { animations: [{ type: 'audio', source: 'tone.flac' }] } },
    }),
  });
  const output = join(folder, 'a.mov');
  await render(join(folder, 'a.json'), { output, fps: 4, width: 16 });
  const pcm = execFileSync('ffmpeg', ['-v', 'error', '-i', output, '-ac', '1', '-ar', '8000', '-f', 's8', '-']);
  const isLoud = (ms) => new Int8Array(pcm.subarray(ms * 8, ms * 8 + 80)).some((sample) => Math.abs(sample) > 4);
  expect([450, 520, 700, 800].map(isLoud)).toEqual([false, true, true, false]);
});
