import { spawn, spawnSync, type ChildProcessByStdio } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { closeSync, openSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { InputError } from '../../src/errors/errors.ts';
import type { AssetFiles } from '../assets/asset-files.ts';
import { locateFfmpeg, unusableFfmpeg } from '../ffmpeg/find.ts';
import { guardExit } from '../output/exit-guard.ts';

/** Containers that hold their own media. Playlists, concat lists and image sequences name other files, and are left out. */
const FORMATS = 'mov,matroska,avi,mpegts,mpeg,mpegvideo,flv,ogg,asf,mxf,ivf,gif,apng,wav,w64,aiff,caf,mp3,aac,ac3,flac';
const EXPECTED = 'expected MP4, MOV, WebM, MKV, AVI, MPEG-TS, Ogg, WAV, MP3, AAC or FLAC';
const QUERY_TIMEOUT_MS = 600_000;

/** ffmpeg's arguments on either side of the input. */
export interface Reading {
  readonly before?: readonly string[];
  readonly after: readonly string[];
}

/** An ffmpeg that is reading a clip. */
export type ClipProcess = ChildProcessByStdio<null, Readable, Readable>;

/** A video or audio asset, and the only way in which ffmpeg is given one: it can open that file and nothing else. */
export class ClipFile {
  /** What to call it in a message. */
  readonly label: string;
  /** Equal only for the same content. */
  readonly key: string;
  readonly #content: string | Buffer;
  readonly #isPrivate: boolean;

  constructor(files: AssetFiles, source: string) {
    this.#isPrivate = files.isPrivate(source);
    if (/^data:/i.test(source)) {
      const { label, bytes } = files.read(source);
      this.label = label;
      this.key = createHash('sha256').update(bytes).digest('base64');
      this.#content = bytes;
    } else {
      const { label, path } = files.find(source);
      this.label = label;
      this.key = fingerprint(path);
      this.#content = path;
    }
  }

  /** Runs ffmpeg to its end, and gives what it printed. */
  query(reading: Reading): { stdout: string; stderr: string } {
    const location = locateFfmpeg();
    const { url, descriptors, release } = this.#open();
    const { error, status, stdout, stderr } = spawnSync(location.path, commandLine(url, reading), {
      stdio: ['ignore', 'pipe', 'pipe', ...descriptors],
      encoding: 'latin1',
      maxBuffer: 2 ** 28,
      timeout: QUERY_TIMEOUT_MS,
      killSignal: 'SIGKILL',
    });
    release();
    if (error) throw unusableFfmpeg(location, `could not read ${this.label}: ${error.message}`);
    if (status === 0) return { stdout, stderr };
    if (/not on whitelist/.test(stderr)) {
      throw new InputError(`${this.label} is a playlist or in an unsupported format, ${EXPECTED}. Convert it`);
    }
    throw new InputError(`${this.label} is damaged or is not video or audio, ${EXPECTED}${this.lastWords(stderr)}`);
  }

  /** Starts an ffmpeg that ends with this process, if not before. */
  stream(reading: Reading): ClipProcess {
    const { path } = locateFfmpeg();
    const { url, descriptors, release } = this.#open();
    const child = spawn(path, commandLine(url, reading), { stdio: ['ignore', 'pipe', 'pipe', ...descriptors] });
    const unguard = guardExit(() => child.kill('SIGKILL'));
    child.once('close', () => {
      unguard();
      release();
    });
    return child as ClipProcess;
  }

  /** The end of what ffmpeg said, for an error's last part. Nothing for a confined scene: it may hold a path or content. */
  lastWords(stderr: string): string {
    const lines = stderr.trim().split('\n').slice(-2);
    if (this.#isPrivate || !lines[0]) return '';
    return ` (ffmpeg: ${lines.map((line) => line.replace(/^\[.*?\] |^file:.*: /, '').trim()).join('; ')})`;
  }

  #open(): { url: string; descriptors: number[]; release(): void } {
    const content = this.#content;
    if (typeof content === 'string') {
      if (fingerprint(content) !== this.key) throw new InputError(`${this.label} changed while in use. Render again`);
      return { url: `file:${content}`, descriptors: [], release: () => {} };
    }
    // A pipe would not do, since ffmpeg has to seek.
    const path = join(tmpdir(), `kinora-clip-${randomUUID()}`);
    const remove = (): void => rmSync(path, { force: true });
    writeFileSync(path, content, { flag: 'wx', mode: 0o600 });
    if (process.platform === 'win32') return { url: `file:${path}`, descriptors: [], release: remove };
    // With no name, the copy cannot be left behind, however the process ends.
    const descriptor = openSync(path, 'r');
    remove();
    return { url: 'file:/dev/fd/3', descriptors: [descriptor], release: () => closeSync(descriptor) };
  }
}

function commandLine(url: string, { before = [], after }: Reading): string[] {
  const confined = ['-protocol_whitelist', 'file', '-format_whitelist', FORMATS];
  return ['-nostdin', '-hide_banner', '-nostats', '-copyts', ...confined, ...before, '-i', url, ...after, 'pipe:1'];
}

function fingerprint(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${path} ${stats?.size} ${stats?.mtimeMs}`;
}
