import { afterEach, expect, test, vi } from 'vitest';
import { findFfmpeg } from '../../../render/ffmpeg/find.ts';
import { fakeFfmpeg } from './fake-ffmpeg.ts';

afterEach(() => vi.unstubAllEnvs());

test('FFMPEG_PATH comes before PATH, and PATH before the packaged ffmpeg', async () => {
  const [chosen, system] = ['1.0', '2.0'].map((version) => fakeFfmpeg(`echo ffmpeg version ${version} libx264`));
  vi.stubEnv('FFMPEG_PATH', chosen.path);
  vi.stubEnv('PATH', system.folder);
  expect(await findFfmpeg()).toEqual({ path: chosen.path, origin: 'FFMPEG_PATH', version: '1.0' });
  vi.stubEnv('FFMPEG_PATH', undefined);
  expect(await findFfmpeg()).toEqual({ path: system.path, origin: 'PATH', version: '2.0' });
  vi.stubEnv('PATH', '');
  expect(await findFfmpeg()).toMatchObject({ origin: '@ffmpeg-installer/ffmpeg' });
});

test('a wrong FFMPEG_PATH is an error, not a reason to look elsewhere', async () => {
  vi.stubEnv('FFMPEG_PATH', '/no/such/ffmpeg');
  await expect(findFfmpeg()).rejects.toThrow(/FFMPEG_PATH is "\/no\/such\/ffmpeg".*unset FFMPEG_PATH/);
});

test.for([
  ['exit 1', 'does not run'],
  ['echo hello', 'is not ffmpeg'],
  ['echo ffmpeg version 7.1', 'has no H.264 encoder'],
])('an ffmpeg that does "%s" is refused, with the command that installs one', async ([script, fault]) => {
  vi.stubEnv('FFMPEG_PATH', undefined);
  vi.stubEnv('PATH', fakeFfmpeg(script).folder);
  await expect(findFfmpeg()).rejects.toThrow(new RegExp(`${fault}.*install ffmpeg`, 's'));
});
