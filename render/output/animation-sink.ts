import { open, type FileHandle } from 'node:fs/promises';
import type { Rect } from '../../src/values/geometry.ts';
import type { Frame } from '../frame.ts';
import { animationDelays, type Clock } from './animation-delays.ts';
import { explainWriteError } from './destination.ts';
import { changedRegion, cut } from './regions.ts';
import type { FrameSink, SinkOptions } from './sink.ts';
import { Staging } from './staging.ts';

/** Pixels that replace those of the picture before, alpha included. The first patch is the whole picture. */
export interface Patch extends Frame, Rect {
  /** How long the result is shown, in the clock's units. */
  readonly delay: number;
}

/** Writes one format of animated image. */
export interface AnimationWriter {
  /** `picture` is all that is shown once the patch is on, and is valid until this settles. */
  add(patch: Patch, picture: Frame): Promise<void>;
  finish(): Promise<void>;
}

/** Opens a file for a writer to read and write as it likes. It is closed and deleted with the sink. */
export type OpenScratch = () => Promise<FileHandle>;

/** GIF and APNG hold a delay in 16 bits. */
const LONGEST_DELAY = 0xffff;
const CORNER: Rect = { x: 0, y: 0, width: 1, height: 1 };

/** A sink that stores only what changes, and a run of equal frames as one. It holds one picture in memory. */
export async function openAnimationSink(
  { path, size, rate, frameCount, signal, note }: SinkOptions,
  clock: Clock,
  start: (file: FileHandle, openScratch: OpenScratch) => Promise<AnimationWriter>,
): Promise<FrameSink> {
  const delays = animationDelays(rate, frameCount, clock);
  if (delays.includes(0)) {
    const shortest = clock.unit * clock.shortest;
    note?.(`browsers slow down frames shorter than ${shortest} ms, so some of the ${rate} a second are left out`);
  }
  const { width, height } = size;
  const picture: Frame = { width, height, data: Buffer.alloc(width * height * 4) };
  /** What `picture` changed, which waits to learn how long it lasts. */
  let held: { region: Rect; delay: number } | undefined;
  let position = 0;

  const staging = new Staging(path);
  const handles: FileHandle[] = [];
  const openFile = async (name: string): Promise<FileHandle> => handles[handles.push(await open(name, 'w+')) - 1];
  const abort = async (): Promise<void> => {
    await Promise.allSettled(handles.map((handle) => handle.close()));
    staging.discard();
  };
  const guarded = async <T>(work: () => Promise<T>): Promise<T> => {
    try {
      signal?.throwIfAborted();
      return await work();
    } catch (error) {
      await abort();
      throw explainWriteError(path, error);
    }
  };
  const writer = await guarded(async () =>
    start(await openFile(staging.reserve(path)), () => openFile(staging.scratch)),
  );

  async function flush(): Promise<void> {
    while (held) {
      const { region, delay } = held;
      const share = delay > LONGEST_DELAY ? LONGEST_DELAY - clock.shortest : delay;
      await writer.add({ ...region, ...cut(picture.data, width, 4, region), delay: share }, picture);
      held = share < delay ? { region: CORNER, delay: delay - share } : undefined;
    }
  }

  const writeEncoded = (bytes: Uint8Array): Promise<void> =>
    guarded(async () => {
      const delay = delays[position++];
      if (delay === 0) return;
      const next = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      const region = held ? changedRegion(picture.data, next, width, 4) : { x: 0, y: 0, width, height };
      if (region) {
        await flush();
        next.copy(picture.data);
        held = { region, delay };
      } else held!.delay += delay;
    });

  return {
    encoding: 'rgba',
    write: (frame) => writeEncoded(frame.data),
    writeEncoded,
    finish: () =>
      guarded(async () => {
        await flush();
        await writer.finish();
        for (const handle of handles) await handle.close();
        signal?.throwIfAborted();
        return staging.commit();
      }),
    abort,
  };
}
