import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import type { Host } from '../scene/host.ts';
import type { StyledText } from './spans.ts';
import type { TextLayout } from './text-layout.ts';
import type { TextValues } from './text-properties.ts';
import { ellipsisOf, textRequest } from './text-request.ts';

/** The box that text is set in. Null is no limit. */
export interface Room {
  readonly width: number | null;
  readonly height: number | null;
}

/** Text as it is set in a room. */
export interface FittedText {
  readonly layout: TextLayout;
  /** What shrinking multiplied its lengths by. */
  readonly scale: number;
}

/** Fitted text in its actor's box. */
export interface PlacedText extends FittedText {
  /** The y of the layout's origin. */
  readonly top: number;
}

/** Shrinking tries sizes on a grid this fine, so that nearby rooms ask the host the same questions. */
const STEPS_PER_PIXEL = 8;
/** Pixels of overflow that are put down to rounding. */
const SLACK = 1e-3;

/** Whether a room's height can change how a text is set. */
export const heedsHeight = (values: TextValues): boolean => values.shrinkToFit || ellipsisOf(values) !== 'none';

/** Sets text in a room: first it shrinks, if it may, and then what still does not fit is cut, if it may be. */
export function fitText(host: Host, values: TextValues, styled: StyledText, room: Room): FittedText {
  const scale = values.shrinkToFit ? largestScale(host, values, styled, room) : 1;
  const request = textRequest(values, styled, room.width, scale);
  const layout = host.layoutText(request);
  if (!Number.isFinite(layout.width + layout.minWidth + layout.height))
    throw new InputError(`the text ${quote(styled.text)} is too large to compute with (check its size and spacing)`);
  const bottom = (room.height ?? Infinity) + SLACK;
  if (request.ellipsis === 'none' || layout.height <= bottom) return { layout, scale };
  const maxLines = Math.max(1, layout.lines.filter(({ box }) => box.y + box.height <= bottom).length);
  return { layout: host.layoutText({ ...request, maxLines }), scale };
}

function largestScale(host: Host, values: TextValues, styled: StyledText, { width, height }: Room): number {
  const { fontSize, minFontSize, maxLines, wrapMode } = values;
  if (fontSize <= minFontSize) return 1;
  // A word that would have to break does not fit.
  const whole: TextValues = {
    ...values,
    maxLines: null,
    ellipsis: 'none',
    justify: false,
    wrapMode: wrapMode === 'character' ? wrapMode : 'word',
  };
  const layoutAt = (size: number): TextLayout => host.layoutText(textRequest(whole, styled, width, size / fontSize));
  const fitsAcross = (layout: TextLayout): boolean =>
    layout.width <= (width ?? Infinity) + SLACK && layout.lines.length <= (maxLines ?? Infinity);
  const fitsBoth = (layout: TextLayout): boolean => fitsAcross(layout) && layout.height <= (height ?? Infinity) + SLACK;
  // In two stages, so that text which is given the height that it asked for keeps its size.
  const across = largestSize(minFontSize, fontSize, (size) => fitsAcross(layoutAt(size)));
  return largestSize(minFontSize, across, (size) => fitsBoth(layoutAt(size))) / fontSize;
}

/** Bisects for the largest size that fits; `least` if none does. */
function largestSize(least: number, most: number, fits: (size: number) => boolean): number {
  if (fits(most)) return most;
  let [low, high] = [Math.floor(least * STEPS_PER_PIXEL), Math.ceil(Math.min(most, 2 ** 32) * STEPS_PER_PIXEL)];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (fits(middle / STEPS_PER_PIXEL)) low = middle;
    else high = middle;
  }
  return Math.max(least, low / STEPS_PER_PIXEL);
}
