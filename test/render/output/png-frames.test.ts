import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { encodeFrame } from '../../../render/output/encodings.ts';
import { openSink, paint, RED, writeFrames } from './frames.ts';
import { listing, scratchFolder } from '../../support/scratch.ts';

test.for([
  ['a/b/%05d.png', 'a/b/00012.png'],
  ['f%d.PNG', 'f12.PNG'],
  ['100%%-%3d.png', '100%-012.png'],
  ['%%d-%d.png', '%d-12.png'],
  ['%d/frame.png', '12/frame.png'],
  ['50% off.png', '50% off.png'],
])('frame 12 of %s is %s', async ([pattern, name]) => {
  const folder = scratchFolder();
  const sink = await openSink(join(folder, pattern));
  await sink.writeEncoded(encodeFrame(sink.encoding, RED), 12);
  expect(await sink.finish()).toEqual([join(folder, name)]);
  expect(PNG.sync.read(readFileSync(join(folder, name))).data).toEqual(RED.data);
});

test('half-opaque white stays white', async () => {
  const frame = paint(4, 1, (x) => [255, 255, 255, [1, 64, 128, 255][x]]);
  const [file] = await writeFrames(join(scratchFolder(), '%d.png'), [frame], { transparent: true });
  expect(PNG.sync.read(readFileSync(file)).data).toEqual(frame.data);
});

test('several frames need a pattern', async () => {
  await expect(writeFrames(join(scratchFolder(), 'out.png'), [RED, RED])).rejects.toThrow(/2 frames .*out-%05d\.png/);
});

test('an aborted run leaves earlier frames, and nothing else', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, '0.png'), 'earlier');
  for (const pattern of ['%d.png', 'new/%d.png']) {
    const sink = await openSink(join(folder, pattern), { frameCount: 3 });
    await sink.write(RED, 0);
    await sink.write(RED, 1);
    await sink.abort();
  }
  expect(listing(folder)).toEqual(['0.png']);
  expect(readFileSync(join(folder, '0.png'), 'utf8')).toBe('earlier');
});

test('no frame is put in place unless all can be', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, '1.png'));
  await expect(writeFrames(join(folder, '%d.png'), [RED, RED])).rejects.toThrow('1.png: it is a folder');
  expect(listing(folder)).toEqual(['1.png']);
});
