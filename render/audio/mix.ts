import { open } from 'node:fs/promises';
import type { Sound } from '../../src/clips/sound.ts';
import type { Ticks } from '../../src/time/ticks.ts';
import type { ClipLibrary } from '../clips/clip-library.ts';
import { CELL, limit, MARGIN } from './limiter.ts';
import { SampleStore } from './sample-store.ts';
import { CHANNELS, sampleAt } from './samples.ts';
import { scratchFile, type ScratchFile } from './scratch-file.ts';
import { Voice } from './voice.ts';
import { wavHeader } from './wav.ts';

/** How many samples are mixed at a time. */
const BLOCK = 1024 * CELL;

/** What to mix. */
export interface Mix {
  readonly sounds: readonly Sound[];
  readonly clips: ClipLibrary;
  /** The span of the scene's time: `from` is included, `to` is not. */
  readonly from: Ticks;
  readonly to: Ticks;
  readonly signal?: AbortSignal;
}

/**
 * Writes a span of a scene's sound to a file as 48 kHz stereo floats, with a WAV header or raw. Spans that meet give,
 * end to end, exactly the samples of the whole.
 */
export async function mixAudio(mix: Mix, path: string, container: 'wav' | 'raw' = 'wav'): Promise<void> {
  const [first, end] = [sampleAt(mix.from), sampleAt(mix.to)];
  const file = await open(path, 'w');
  try {
    if (container === 'wav') await file.writeFile(wavHeader(end - first));
    for await (const block of mixBlocks(mix, first, end)) await file.writeFile(block);
  } finally {
    await file.close();
  }
}

/** Mixes into a temporary WAV file, which the caller removes. */
export async function mixToScratch(mix: Mix): Promise<ScratchFile> {
  const scratch = scratchFile('mix.wav');
  try {
    await mixAudio(mix, scratch.path);
    return scratch;
  } catch (error) {
    scratch.remove();
    throw error;
  }
}

/** Each block's memory is used again for the next. */
async function* mixBlocks({ sounds, clips, signal }: Mix, first: number, end: number): AsyncGenerator<Uint8Array> {
  const reach = MARGIN + CELL;
  const voices = sounds
    .map((sound) => new Voice(sound))
    .filter((voice) => voice.first < Math.min(voice.end, end + reach) && voice.end > first - reach);
  const block = new Float32Array((BLOCK + 2 * MARGIN) * CHANNELS);
  const scratch = new Float32Array(block.length);
  const store = new SampleStore(clips, signal);
  try {
    for (const voice of voices) await voice.load(store, end + reach);
    for (let start = first - (first % CELL); start < end; start += BLOCK) {
      signal?.throwIfAborted();
      const base = start - MARGIN;
      block.fill(0);
      for (const voice of voices) voice.addTo(block, base, scratch);
      limit(block);
      const part = block.subarray(
        (Math.max(first, start) - base) * CHANNELS,
        (Math.min(end, start + BLOCK) - base) * CHANNELS,
      );
      yield new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
    }
  } finally {
    store.close();
  }
}
