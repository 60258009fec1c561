import { extname } from 'node:path';
import { InputError } from '../../src/errors/errors.ts';
import { didYouMean, oneOf, quote } from '../../src/errors/phrases.ts';
import { checkWritable } from './destination.ts';
import { mp4 } from './mp4.ts';
import { pngFrames } from './png-frames.ts';
import type { FormatOptions, OutputFormat } from './sink.ts';

export type { FormatOptions, FrameSink, OutputFormat, SinkOptions } from './sink.ts';

const FORMATS: readonly OutputFormat[] = [mp4, pngFrames];

/** The format that `path` asks for. Throws now, before any rendering, if the options or the place would not do. */
export function chooseFormat(path: string, options: FormatOptions = {}): OutputFormat {
  const extension = typeof path === 'string' ? extname(path).toLowerCase() : undefined;
  const format = FORMATS.find((candidate) => candidate.extension === extension);
  if (!format) {
    const expected = `a file name that ends in ${extensionsThat(() => true)}, such as out.mp4 or frames/%05d.png`;
    throw new InputError(`output is ${quote(path)}, expected ${expected}`);
  }
  if (options.transparent && !format.hasAlpha) {
    const others = extensionsThat(({ hasAlpha }) => hasAlpha);
    throw new InputError(`transparent is set, but ${format.name} has no alpha channel (drop it, or write ${others})`);
  }
  if (options.crf !== undefined) checkCrf(options.crf, format);
  if (options.preset !== undefined) checkPreset(options.preset, format);
  checkWritable(format.sampleFile?.(path) ?? path);
  return format;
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
  return oneOf(FORMATS.filter(qualifies).map(({ extension }) => extension));
}
