import type { Frame } from '../frame.ts';
import { wholeOf, type Bounds } from '../raster/bounds.ts';
import { encodeFrame, type FrameEncoding } from './encodings.ts';
import { encodePngInBackground } from './png.ts';
import { copyYuv420Rows, updateYuv420, yuv420Length } from './yuv420.ts';

/**
 * Gives what `encodeFrame` would for frames of one size that were drawn one after another, with less work. It must be
 * shown every one of them, since each says only how it differs from the last.
 */
export interface SequenceEncoder {
  /** How many more frames are worth starting before a result is waited for. */
  readonly lead: number;
  /** Has read the frame by the time it returns. The bytes stay as they are during the next `lead + 1` calls. */
  encode(frame: Frame): Uint8Array | Promise<Uint8Array>;
}

/** With the frame just drawn, this keeps three of the four threads of Node's pool busy, and leaves one to write files. */
const PNG_LEAD = 2;

/** An encoder for one sequence of frames. */
export function sequenceEncoder(encoding: FrameEncoding): SequenceEncoder {
  if (encoding === 'yuv420p') return patchingYuv420();
  if (encoding === 'png') return skippingRepeats(PNG_LEAD, encodePngInBackground);
  return skippingRepeats(0, (frame) => encodeFrame(encoding, frame));
}

function skippingRepeats(lead: number, encode: SequenceEncoder['encode']): SequenceEncoder {
  let last: ReturnType<typeof encode> | undefined;
  return { lead, encode: (frame) => (last = last && frame.changed?.length === 0 ? last : encode(frame)) };
}

/** Two buffers take turns, so that one is written out while the other is brought up to date. */
function patchingYuv420(): SequenceEncoder {
  let front: Buffer | undefined;
  let back: Buffer | undefined;
  /** Where `back`, which is two frames old, differs from `front`. */
  let behind: readonly Bounds[] | undefined;
  return skippingRepeats(0, (frame) => {
    const changed = front && frame.changed;
    back ??= Buffer.allocUnsafe(yuv420Length(frame));
    const all = [wholeOf(frame)];
    if (changed) for (const bounds of behind ?? all) copyYuv420Rows(front!, back, frame, bounds);
    for (const bounds of changed ?? all) updateYuv420(back, frame, bounds);
    behind = changed;
    [front, back] = [back, front];
    return front;
  });
}
