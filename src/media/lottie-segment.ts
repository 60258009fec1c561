import { InputError } from '../errors/errors.ts';
import { didYouMean, oneOf, quote } from '../errors/phrases.ts';
import type { Host } from '../scene/host.ts';
import { toMs, toTicks } from '../time/ticks.ts';
import { either, number, record, string } from '../values/types.ts';
import type { LottieTiming, Stretch } from './image-timing.ts';
import { trimmed, type Trim } from './media-time.ts';

type Frames = { readonly from: number; readonly to: number };

/** A marker's name, or two frame numbers. */
export const segment = either(
  string,
  record<Frames, Frames | readonly [from: number, to: number]>('segment', { from: number, to: number }),
);

export function lottieTiming(host: Host, source: string): LottieTiming {
  const timing = host.imageTiming?.(source);
  if (timing?.kind === 'lottie') return timing;
  throw new InputError(`${quote(source)} is an image, expected a Lottie animation (show it with an Image)`);
}

/** The part of a file that plays. */
export function lottiePart(timing: LottieTiming, choice: Trim & { readonly segment: string | Frames | null }): Stretch {
  if (choice.segment === null) return trimmed({ from: 0, to: timing.duration }, choice, 'file');
  const stretch = typeof choice.segment === 'string' ? marked(timing, choice.segment) : between(timing, choice.segment);
  return trimmed(stretch, choice, 'segment');
}

function marked({ markers }: LottieTiming, name: string): Stretch {
  const stretch = markers.get(name);
  if (stretch) return stretch;
  const names = [...markers.keys()];
  const known = names.length > 0 ? `expected ${oneOf(names.map(quote))}` : 'but the file has no markers';
  throw new InputError(`segment is ${quote(name)}, ${known}${didYouMean(name, names)}`);
}

function between({ duration, fps, firstFrame }: LottieTiming, frames: Frames): Stretch {
  const [from, to] = [frames.from, frames.to].map((frame) => toTicks(((frame - firstFrame) * 1000) / fps));
  if (from >= 0 && from < to && from < duration) return { from, to: Math.min(to, duration) };
  const range = `${firstFrame} to ${Math.round(firstFrame + (toMs(duration) * fps) / 1000)}`;
  throw new InputError(`segment is [${frames.from}, ${frames.to}], expected rising frame numbers within ${range}`);
}
