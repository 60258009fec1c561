import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { takeInput } from '../../../render/ffmpeg/input-pipe.ts';
import { scratchFolder } from '../../support/scratch.ts';

const FRAME = randomBytes(3_000_000);

test('a frame reaches the child while this thread is busy', async () => {
  const file = join(scratchFolder(), 'copy');
  const child = spawn('sh', ['-c', 'exec cat > "$0"', file]);
  const pipe = takeInput(child);
  const written = pipe.write(FRAME);
  await Promise.resolve();
  const arrived = () => statSync(file, { throwIfNoEntry: false })?.size;
  const never = new Int32Array(new SharedArrayBuffer(4));
  for (let naps = 0; naps < 2000 && arrived() !== FRAME.length; naps++) Atomics.wait(never, 0, 0, 10);
  expect(arrived()).toBe(FRAME.length);
  await written;
  pipe.end();
  await once(child, 'close');
  expect(readFileSync(file).equals(FRAME)).toBe(true);
});

test('closing the pipe fails a write that the child would never take', async () => {
  const child = spawn('sh', ['-c', 'head -c 1; exec sleep 600']);
  onTestFinished(() => void child.kill());
  const pipe = takeInput(child);
  const written = pipe.write(FRAME);
  await once(child.stdout, 'data');
  pipe.destroy();
  await expect(written).rejects.toThrow();
});
