import { appendFileSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { locateFfmpeg } from '../../../render/ffmpeg/find.ts';
import { FfmpegProcess } from '../../../render/ffmpeg/process.ts';
import { isRunning } from '../../support/processes.ts';
import { fakeFfmpeg } from './fake-ffmpeg.ts';

const MEGABYTE = Buffer.alloc(2 ** 20);
const MINUTE = 60_000;

async function start(script: string, job = {}) {
  const fake = fakeFfmpeg(script);
  const file = join(fake.folder, 'out');
  vi.stubEnv('FFMPEG_PATH', fake.path);
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const ffmpeg = await FfmpegProcess.start({ inputOptions: [], outputOptions: [], file, name: 'out.mp4', ...job });
  return { ffmpeg, file, pid: await fake.pid() };
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

test.for(['write', 'finish'])('an ffmpeg that stalls in %s is ended', async (step) => {
  const { ffmpeg, pid } = await start('exec sleep 600');
  const waiting = step === 'write' ? ffmpeg.write(MEGABYTE) : ffmpeg.finish();
  vi.advanceTimersByTime(3 * MINUTE);
  await expect(waiting).rejects.toThrow(/out\.mp4: ffmpeg .* made no progress for 120 s/);
  expect(isRunning(pid)).toBe(false);
});

test('neither a slow ffmpeg nor a slow caller counts as a stall', async () => {
  const { ffmpeg, file } = await start('cat > /dev/null; until [ -e "$out.go" ]; do sleep 0.02; done');
  await ffmpeg.write(MEGABYTE);
  vi.advanceTimersByTime(60 * MINUTE);
  const finishing = ffmpeg.finish();
  for (let minute = 0; minute < 60; minute++) {
    appendFileSync(file, '.');
    vi.advanceTimersByTime(MINUTE);
  }
  writeFileSync(`${file}.go`, '');
  await expect(finishing).resolves.toBeUndefined();
});

test('a slow ffmpeg holds the writer back, so frames do not pile up and their buffer can be reused', async () => {
  const { ffmpeg, file } = await start('until [ -e "$out.go" ]; do sleep 0.02; done; cat > "$out"');
  const frame = Buffer.alloc(2 ** 20);
  let written = 0;
  const writing = (async () => {
    for (; written < 8; written++) await ffmpeg.write(frame.fill(written));
    await ffmpeg.finish();
  })();
  await sleep(100);
  expect(written).toBe(0);
  writeFileSync(`${file}.go`, '');
  await writing;
  expect(statSync(file).size).toBe(8 * frame.length);
  expect(readFileSync(file).every((value, at) => value === at >> 20)).toBe(true);
});

test('an abort interrupts a write that is waiting', async () => {
  const controller = new AbortController();
  const { ffmpeg, pid } = await start('exec sleep 600', { signal: controller.signal });
  const waiting = ffmpeg.write(MEGABYTE);
  controller.abort(new Error('enough'));
  await expect(waiting).rejects.toThrow('enough');
  expect(isRunning(pid)).toBe(false);
});

test.for([
  ['echo out of cheese >&2; exit 7', /exited with status 7\. It said:\n {2}out of cheese/],
  ['kill -9 $$', /was killed by SIGKILL/],
  ['ulimit -c 0; kill -XFSZ $$', /larger than the system allows/],
  ['exit 0', /exited before the last frame/],
  ['cat > /dev/null', /wrote no file/],
  [`echo "Unknown encoder 'libx264'" >&2; exit 1`, /has no libx264 encoder\n.*unset FFMPEG_PATH/],
] as const)('explains an ffmpeg that does: %s', async ([script, message]) => {
  const { ffmpeg } = await start(script);
  await expect(ffmpeg.write(MEGABYTE).then(() => ffmpeg.finish())).rejects.toThrow(message);
});

test('explains an ffmpeg that cannot be started', async () => {
  const { path, folder } = fakeFfmpeg('');
  writeFileSync(path, '#!/no/such/interpreter\n');
  vi.stubEnv('FFMPEG_PATH', path);
  const job = { inputOptions: [], outputOptions: [], file: join(folder, 'out'), name: 'out.mp4' };
  await expect(FfmpegProcess.start(job).then((ffmpeg) => ffmpeg.write(MEGABYTE))).rejects.toThrow('does not run');
});

test.runIf(existsSync('/dev/full')).for([process.env.PATH, ''])('a full disk is named as such (%#)', async (path) => {
  vi.stubEnv('PATH', path);
  const ffmpeg = await FfmpegProcess.start({
    inputOptions: ['-f', 'rawvideo', '-video_size', '16x16'],
    outputOptions: ['-f', 'mp4'],
    file: '/dev/full',
    name: 'out.mp4',
  });
  const writing = ffmpeg.write(Buffer.alloc(384)).then(() => ffmpeg.finish());
  await expect(writing, locateFfmpeg().path).rejects.toThrow('cannot write out.mp4: the disk is full');
});
