import { statSync } from 'node:fs';
import { askFfmpeg, locateFfmpeg, unusableFfmpeg } from './find.ts';

/** By ffmpeg's path and the time it was written, so that an upgrade takes effect at once. */
const versions = new Map<string, string>();

/** The version of the ffmpeg in use. Only the first call runs it. */
export async function ffmpegVersion(): Promise<string> {
  const location = locateFfmpeg();
  const key = `${statSync(location.path).mtimeMs} ${location.path}`;
  const version = versions.get(key) ?? /^ffmpeg version (\S+)/.exec(await askFfmpeg(location, '-version'))?.[1];
  if (!version) throw unusableFfmpeg(location, 'is not ffmpeg');
  versions.set(key, version);
  return version;
}
