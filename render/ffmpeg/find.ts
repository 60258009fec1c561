import { execFile } from 'node:child_process';
import { accessSync, chmodSync, constants, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, resolve } from 'node:path';
import { promisify } from 'node:util';
import { KinoraError } from '../../src/errors/errors.ts';

/** Which ffmpeg Kinora uses, and why that one. */
export interface FfmpegLocation {
  readonly path: string;
  readonly origin: 'FFMPEG_PATH' | 'PATH' | '@ffmpeg-installer/ffmpeg';
}

const INSTALL_COMMANDS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'brew install ffmpeg',
  win32: 'winget install Gyan.FFmpeg',
};
const INSTALL = INSTALL_COMMANDS[process.platform] ?? 'sudo apt-get install ffmpeg';

/** Looks in `FFMPEG_PATH`, then on `PATH`, then for the packaged ffmpeg. It runs nothing. */
export function locateFfmpeg(): FfmpegLocation {
  const chosen = process.env.FFMPEG_PATH;
  if (chosen) {
    const path = isProgram(chosen) ? resolve(chosen) : onPath(chosen);
    if (path) return { path, origin: 'FFMPEG_PATH' };
    const fix = "set it to ffmpeg's path, or run: unset FFMPEG_PATH";
    throw new KinoraError(`FFMPEG_PATH is "${chosen}", expected an executable file (${fix})`);
  }
  const system = onPath(process.platform === 'win32' ? 'ffmpeg.exe' : 'ffmpeg');
  return system ? { path: system, origin: 'PATH' } : { path: packaged(), origin: '@ffmpeg-installer/ffmpeg' };
}

/** Locates ffmpeg, and proves that it runs and can encode H.264. The error gives the command that mends it. */
export async function findFfmpeg(): Promise<FfmpegLocation & { readonly version: string }> {
  const location = locateFfmpeg();
  const version = /^ffmpeg version (\S+)/.exec(await askFfmpeg(location, '-version'))?.[1];
  if (!version) throw unusableFfmpeg(location, 'is not ffmpeg');
  if (!/\blibx264\b/.test(await askFfmpeg(location, '-encoders')))
    throw unusableFfmpeg(location, 'has no H.264 encoder (libx264)');
  return { ...location, version };
}

/** What ffmpeg prints for an option such as `-version`. */
export async function askFfmpeg(location: FfmpegLocation, option: string): Promise<string> {
  try {
    return (await promisify(execFile)(location.path, [option], { timeout: 30_000, killSignal: 'SIGKILL' })).stdout;
  } catch (error) {
    throw unusableFfmpeg(location, `does not run: ${(error as Error).message.trim()}`);
  }
}

/** The error for an ffmpeg that was found, but cannot do the job. */
export function unusableFfmpeg({ path, origin }: FfmpegLocation, fault: string): KinoraError {
  const fix = origin === 'FFMPEG_PATH' ? 'unset FFMPEG_PATH' : INSTALL;
  return new KinoraError(
    `${path} (from ${origin}) ${fault}\nSet FFMPEG_PATH to a full build of ffmpeg, or run: ${fix}`,
  );
}

function onPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => resolve(folder, name)).find(isProgram);
}

function packaged(): string {
  let path: string;
  try {
    ({ path } = createRequire(import.meta.url)('@ffmpeg-installer/ffmpeg') as { path: string });
  } catch {
    throw new KinoraError(
      `ffmpeg is not on PATH, and the optional @ffmpeg-installer/ffmpeg is missing. Run: ${INSTALL}`,
    );
  }
  try {
    // The package's install script does this, where install scripts are allowed to run.
    if (!isProgram(path)) chmodSync(path, 0o755);
  } catch {
    throw new KinoraError(`The packaged ffmpeg is not executable. Run: sudo chmod +x "${path}"`);
  }
  return path;
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
