import type { Ticks } from '../../src/time/ticks.ts';
import type { FrameEncoding } from '../output/encodings.ts';
import { sequenceEncoder } from '../output/sequence-encoder.ts';
import type { FrameSink } from '../output/sink.ts';
import type { FrameRange } from './frame-range.ts';
import type { Take } from './take.ts';

/** The instant of each frame. */
export function* instantsOf({ first, end }: FrameRange, { rate }: Take): Generator<Ticks> {
  for (let frame = first; frame < end; frame++) yield rate.timeOf(frame);
}

/** Draws and encodes frames in this process. A frame's bytes may be written over once the one after next is asked for. */
export async function* drawHere(
  take: Take,
  times: Iterable<Ticks>,
  encoding: FrameEncoding,
): AsyncGenerator<Uint8Array> {
  const camera = take.camera();
  const encoder = sequenceEncoder(encoding);
  const started: Promise<Uint8Array>[] = [];
  try {
    for (const time of times) {
      const bytes = Promise.resolve(encoder.encode(await camera.shootNext(time)));
      // A failure is met when its turn comes, and is not unhandled until then.
      bytes.catch(() => undefined);
      if (started.push(bytes) > encoder.lead) yield started.shift()!;
    }
    yield* started;
  } finally {
    camera.close();
  }
}

/** Writes each frame while the next is drawn. No write is under way once this has settled. */
export async function pour(
  frames: AsyncIterable<Uint8Array>,
  sink: FrameSink,
  first: number,
  onWritten: (count: number) => void,
): Promise<void> {
  let count = 0;
  let writing = Promise.resolve();
  try {
    for await (const bytes of frames) {
      await writing;
      writing = sink.writeEncoded(bytes, first + count).then(() => onWritten(++count));
      // A failure is met at the next await, and is not unhandled until then.
      writing.catch(() => undefined);
    }
  } finally {
    await writing;
  }
}
