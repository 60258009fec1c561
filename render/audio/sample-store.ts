import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import type { Sound } from '../../src/clips/sound.ts';
import { InputError, KinoraError } from '../../src/errors/errors.ts';
import type { Clip, ClipLibrary } from '../clips/clip-library.ts';
import { soundFilters } from '../clips/sound-filters.ts';
import { BYTES_PER_SAMPLE, CHANNELS, sampleAt } from './samples.ts';
import { scratchFile } from './scratch-file.ts';

const STALL_MS = 120_000;
/** atempo holds back the end of its input, so it is given some silence to push that out. */
const TEMPO_PADDING = 48_000;

/** A sound's trimmed part at its speed: fills `into` from a position, with silence where the file has nothing. */
export type SampleReader = (position: number, into: Float32Array) => void;

/** Decoded sounds, end to end in one temporary file, so that loops and long tracks take no memory. */
export class SampleStore {
  readonly #clips: ClipLibrary;
  readonly #signal: AbortSignal | undefined;
  readonly #scratch = scratchFile('samples');
  readonly #descriptor = openSync(this.#scratch.path, 'a+');
  readonly #readers = new Map<string, { read: SampleReader; wanted: number }>();
  #bytes = 0;

  constructor(clips: ClipLibrary, signal?: AbortSignal) {
    this.#clips = clips;
    this.#signal = signal;
  }

  /** Decodes at least the first `wanted` samples of a sound's trimmed part, unless that has been done. */
  async load(sound: Sound, wanted: number): Promise<SampleReader> {
    const key = JSON.stringify([sound.source, sound.trimStart, sound.trimEnd, sound.speed]);
    const known = this.#readers.get(key);
    if (known && known.wanted >= wanted) return known.read;
    const base = this.#bytes;
    try {
      await this.#append(this.#clips.clip(sound.source), sound, wanted);
    } catch (error) {
      throw InputError.at(sound.owner, error);
    }
    const bytes = this.#bytes - base;
    const read: SampleReader = (position, into) => {
      const offset = position * BYTES_PER_SAMPLE;
      const length = Math.min(into.byteLength, bytes - offset);
      into.fill(0);
      if (length > 0) readSync(this.#descriptor, into, 0, length, base + offset);
    };
    this.#readers.set(key, { read, wanted });
    return read;
  }

  close(): void {
    closeSync(this.#descriptor);
    this.#scratch.remove();
  }

  async #append(clip: Clip, sound: Sound, wanted: number): Promise<void> {
    this.#signal?.throwIfAborted();
    const trim = `atrim=start_sample=${sampleAt(sound.trimStart)}:end_sample=${sampleAt(sound.trimEnd)}`;
    const filters = [...soundFilters(clip), trim, ...tempoFilters(sound.speed), `atrim=end_sample=${wanted}`];
    const after = ['-map', '0:a:0', '-af', [...filters, 'asetpts=N/SR/TB'].join(), '-ac', `${CHANNELS}`, '-f', 'f32le'];
    const child = clip.file.stream({ before: ['-loglevel', 'error'], after });
    let stderr = '';
    child.stderr.on('data', (text: Buffer) => (stderr = (stderr + text.toString()).slice(-2000)));
    child.on('error', (error) => (stderr += error.message));
    const ended = new Promise<number | null>((resolve) => child.on('close', resolve));
    const stall = (): void => void child.stdout.destroy(new KinoraError(`ffmpeg stalled on ${clip.file.label}`));
    const watchdog = setTimeout(stall, STALL_MS);
    try {
      for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
        this.#signal?.throwIfAborted();
        watchdog.refresh();
        writeFileSync(this.#descriptor, chunk);
        this.#bytes += chunk.length;
      }
      if ((await ended) !== 0)
        throw new InputError(`${clip.file.label}: its sound cannot be decoded${clip.file.lastWords(stderr)}`);
    } finally {
      clearTimeout(watchdog);
      child.kill('SIGKILL');
      await ended;
    }
  }
}

/** One atempo goes from half to double speed. */
function tempoFilters(speed: number): string[] {
  if (speed === 1) return [];
  const count = Math.ceil(Math.abs(Math.log2(speed)));
  const tempo = Math.min(2, Math.max(0.5, speed ** (1 / count)));
  return [`apad=pad_len=${TEMPO_PADDING}`, ...Array<string>(count).fill(`atempo=${tempo}`)];
}
