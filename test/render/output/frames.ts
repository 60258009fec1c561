import { chooseFormat, type SinkOptions } from '../../../render/output/formats.ts';
import { FrameRate } from '../../../src/time/frame-rate.ts';

/** A frame whose pixels are `colorAt(x, y)`, as RGB or RGBA. */
export function paint(width: number, height: number, colorAt: (x: number, y: number) => number[]) {
  const data = Buffer.alloc(width * height * 4, 255);
  for (let i = 0; i < width * height; i++) data.set(colorAt(i % width, Math.floor(i / width)), i * 4);
  return { width, height, data };
}

export const RED = paint(16, 16, () => [255, 0, 0]);

/** A sink for frames the size of `RED`, unless `options` say otherwise. */
export function openSink(path: string, options: Partial<SinkOptions> = {}) {
  return chooseFormat(path, options).open({ path, size: RED, rate: new FrameRate(30), frameCount: 1, ...options });
}

/** Writes `frames` as a job does, and gives the files. */
export async function writeFrames(path: string, frames: (typeof RED)[], options: Partial<SinkOptions> = {}) {
  const sink = await openSink(path, { size: frames[0], frameCount: frames.length, ...options });
  try {
    for (const [index, frame] of frames.entries()) await sink.write(frame, index);
    return await sink.finish();
  } catch (error) {
    await sink.abort();
    throw error;
  }
}
