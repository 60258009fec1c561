import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test, vi } from 'vitest';
import { locateFfmpeg } from '../../../render/ffmpeg/find.ts';
import { Staging, writeWhole } from '../../../render/output/staging.ts';
import { packageRoot } from '../../../render/package.ts';
import { isRunning } from '../../support/processes.ts';
import { fakeFfmpeg } from '../ffmpeg/fake-ffmpeg.ts';
import { listing, scratchFolder } from '../../support/scratch.ts';

test('writeWhole makes folders, replaces a file, and leaves no listener behind', async () => {
  const folder = scratchFolder();
  const listeners = () => ['exit', 'SIGINT'].map((event) => process.listenerCount(event));
  const before = listeners();
  await writeWhole(join(folder, 'a/b.txt'), 'one');
  await writeWhole(join(folder, 'a/b.txt'), 'two');
  expect(listing(folder)).toEqual(['a', 'a/b.txt']);
  expect(readFileSync(join(folder, 'a/b.txt'), 'utf8')).toBe('two');
  expect(listeners()).toEqual(before);
});

test.runIf(existsSync('/dev/full'))('a full disk is named as such', async () => {
  const path = join(scratchFolder(), 'out.png');
  const staging = new Staging(path);
  symlinkSync('/dev/full', staging.reserve(path));
  await expect(staging.write(path, 'bytes')).rejects.toThrow(`cannot write ${path}: the disk is full`);
  staging.discard();
});

/** A program that is in the middle of writing a video over an earlier file. It exits when its input ends. */
async function startWriter() {
  const [home, folder] = [scratchFolder(), scratchFolder()];
  const file = join(folder, 'out.mp4');
  writeFileSync(file, 'earlier');
  for (const name of ['package.json', 'node_modules']) symlinkSync(join(packageRoot, name), join(home, name));
  const contents = `
    import { openSink, RED } from './frames.ts';
    await (await openSink(process.argv[2])).write(RED, 0);
    process.stdin.on('end', () => process.exit(3)).resume();
    console.log('writing');`;
  const outfile = join(home, 'writer.mjs');
  const stdin = { contents, resolveDir: import.meta.dirname };
  buildSync({ stdin, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });

  const ffmpeg = fakeFfmpeg(`exec '${locateFfmpeg().path}' "$@"`);
  const writer = spawn(process.execPath, [outfile, file], { env: { ...process.env, FFMPEG_PATH: ffmpeg.path } });
  await once(writer.stdout, 'data');
  return { writer, folder, file, ffmpegPid: await ffmpeg.pid() };
}

test.for(['exit', 'SIGINT', 'SIGTERM', 'SIGKILL'] as const)('after %s, ffmpeg is gone', async (end) => {
  const { writer, folder, file, ffmpegPid } = await startWriter();
  expect(isRunning(ffmpegPid)).toBe(true);
  if (end === 'exit') writer.stdin.end();
  else writer.kill(end);
  expect(await once(writer, 'exit')).toEqual(end === 'exit' ? [3, null] : [null, end]);
  await vi.waitUntil(() => !isRunning(ffmpegPid), 60_000);
  expect(readFileSync(file, 'utf8')).toBe('earlier');
  // A process that is killed outright gets no chance to remove its hidden folder.
  if (end !== 'SIGKILL') expect(listing(folder)).toEqual(['out.mp4']);
});
