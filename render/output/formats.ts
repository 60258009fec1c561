import { extname } from 'node:path';
import { InputError } from '../../src/errors/errors.ts';
import { didYouMean, oneOf, quote } from '../../src/errors/phrases.ts';
import { apng } from './apng.ts';
import { checkWritable } from './destination.ts';
import { gif } from './gif/gif.ts';
import { mp4, mp4H265 } from './mp4.ts';
import { pngFrames } from './png-frames.ts';
import { prores } from './prores.ts';
import type { FormatOptions, OutputFormat } from './sink.ts';
import { webm } from './webm.ts';
import { webp } from './webp.ts';

export type { FormatOptions, FrameSink, OutputFormat, SinkOptions } from './sink.ts';

/** The first of each extension is its default. */
const FORMATS: readonly OutputFormat[] = [mp4, mp4H265, webm, prores, gif, webp, apng, pngFrames];

/** The format that `path` asks for. Throws now, before any rendering, if the options or the place would not do. */
export function chooseFormat(path: string, options: FormatOptions = {}): OutputFormat {
  const format = formatOf(path, options);
  checkWritable(format.sampleFile?.(path) ?? path);
  return format;
}

/** Like `chooseFormat`, but it does not look at the disk. */
export function formatOf(path: string, options: FormatOptions): OutputFormat {
  const extension = typeof path === 'string' ? extname(path).toLowerCase() : undefined;
  const candidates = FORMATS.filter((candidate) => candidate.extension === extension);
  if (candidates.length === 0) {
    const expected = `a file name that ends in ${extensionsThat(() => true)}, such as out.mp4 or frames/%05d.png`;
    throw new InputError(`output is ${quote(path)}, expected ${expected}`);
  }
  const format = options.codec === undefined ? candidates[0] : withCodec(options.codec, candidates);
  if (options.transparent && !format.hasAlpha) {
    const others = extensionsThat(({ hasAlpha }) => hasAlpha);
    throw new InputError(`transparent is set, but ${format.name} has no alpha channel (drop it, or write ${others})`);
  }
  if (options.crf !== undefined) checkCrf(options.crf, format);
  if (options.preset !== undefined) checkPreset(options.preset, format);
  if (options.loop !== undefined && !format.canLoop) throw notTaken('loop', format.name, (other) => other.canLoop);
  if (options.quality !== undefined && !format.hasQuality) {
    if (format.crfRange) throw new InputError(`quality is set, but ${format.name} has no such setting (use crf)`);
    throw notTaken('quality', format.name, (other) => other.hasQuality);
  }
  return format;
}

/** Throws, with the fix, if the format needs an encoder that this machine lacks. */
export async function checkEncoder({ encoder }: OutputFormat): Promise<void> {
  if (encoder) await (await import('../ffmpeg/encoders.ts')).requireEncoder(encoder);
}

function withCodec(codec: string, candidates: OutputFormat[]): OutputFormat {
  const format = candidates.find((candidate) => candidate.codec === codec);
  if (format) return format;
  const { name, extension } = candidates[0];
  const codecs = candidates.flatMap((candidate) => candidate.codec ?? []);
  if (codecs.length === 0) throw notTaken('codec', name, (other) => other.codec);
  const elsewhere = FORMATS.find((other) => other.codec === codec);
  const hint = elsewhere ? ` (for ${codec}, write ${elsewhere.extension})` : didYouMean(codec, codecs);
  throw new InputError(`codec is ${quote(codec)}, expected ${oneOf(codecs)} for ${extension}${hint}`);
}

function checkCrf(crf: number, { name, crfRange }: OutputFormat): void {
  if (!crfRange) throw notTaken('crf', name, (other) => other.crfRange);
  const [least, most] = crfRange;
  if (typeof crf !== 'number' || !(crf >= least && crf <= most)) {
    throw new InputError(`crf is ${quote(crf)}, expected ${least} (best) to ${most} (smallest) for ${name}`);
  }
}

function checkPreset(preset: string, { name, presets }: OutputFormat): void {
  if (!presets) throw notTaken('preset', name, (other) => other.presets);
  if (!presets.includes(preset)) {
    throw new InputError(
      `preset is ${quote(preset)}, expected ${oneOf(presets)}${didYouMean(String(preset), presets)}`,
    );
  }
}

function notTaken(option: string, name: string, takesIt: (format: OutputFormat) => unknown): InputError {
  return new InputError(
    `${option} is set, but ${name} has no such setting (drop it, or write ${extensionsThat(takesIt)})`,
  );
}

function extensionsThat(qualifies: (format: OutputFormat) => unknown): string {
  return oneOf([...new Set(FORMATS.filter(qualifies).map(({ extension }) => extension))]);
}
