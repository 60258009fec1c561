import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { AssetFiles } from '../../../render/assets/asset-files.ts';
import { ClipLibrary } from '../../../render/clips/clip-library.ts';
import { locateFfmpeg } from '../../../render/ffmpeg/find.ts';

const usual = locateFfmpeg().path;

export const FFMPEGS = [
  ['the usual', usual],
  ['the packaged', createRequire(import.meta.url)('@ffmpeg-installer/ffmpeg').path],
];

/** Runs ffmpeg in a folder. No argument may hold a space. */
export const ffmpeg = (folder, line, input?) =>
  execFileSync(usual, ['-v', 'error', '-y', ...line.split(' ')], { cwd: folder, input, maxBuffer: 2 ** 26 });

/** An input of 40 grey frames at 30 fps, in which frame n has the level 6n. */
export const COUNTER = '-f lavfi -i color=s=32x16:r=30,format=gray,geq=6*N,trim=end_frame=40';
export const numberOf = ({ data }) => Math.round(data[0] / 6);

export function libraryIn(folder, warn = () => {}) {
  const library = new ClipLibrary(new AssetFiles(folder), warn);
  onTestFinished(() => library.close());
  return library;
}

export const floats = (bytes) => new Float32Array(Uint8Array.from(bytes).buffer);

/** The left channel of a file's sound. */
export const heardIn = (folder, name) => floats(ffmpeg(folder, `-i ${join('.', name)} -af pan=mono|c0=c0 -f f32le -`));
