import type { Frame } from '../frame.ts';
import { encodePng } from './png.ts';
import { encodeYuv420, encodeYuva420 } from './yuv420.ts';
import { encodeYuv444, encodeYuva444 } from './yuv444.ts';

const ENCODERS = {
  png: encodePng,
  rgba: ({ data }: Frame): Buffer => Buffer.from(data),
  yuv420p: encodeYuv420,
  yuva420p: encodeYuva420,
  yuv444p10le: encodeYuv444,
  yuva444p10le: encodeYuva444,
};

/** Names the part of writing a frame that depends on no other frame. */
export type FrameEncoding = keyof typeof ENCODERS;

/** A pure function of the frame, so any process may run it, in any order. The result shares no memory with `frame`. */
export function encodeFrame(encoding: FrameEncoding, frame: Frame): Buffer {
  return ENCODERS[encoding](frame);
}
