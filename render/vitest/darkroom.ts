import { fork } from 'node:child_process';
import { join } from 'node:path';
import { KinoraError } from '../../src/errors/errors.ts';
import type { DisplayList } from '../../src/paint/display-list.ts';
import type { FontSettings } from '../../src/text/scene-fonts.ts';
import type { TextRequest } from '../../src/text/text-layout.ts';
import type { Size } from '../../src/values/geometry.ts';
import type { Assets } from '../assets/assets.ts';
import type { Frame } from '../frame.ts';
import type { RendererIdentity } from '../golden/provenance.ts';
import { packageRoot } from '../package.ts';
import { type packError, unpackError } from '../workers/messages.ts';

/** Pictures that are yet to be drawn, as plain data. */
export interface Film {
  readonly size: Size;
  /** For each picture, the lists whose mean it is. */
  readonly exposures: readonly DisplayList[][];
  readonly baseDir: string;
  /** The text that was laid out. A list only names its fonts, and another process opens them by doing the same. */
  readonly texts: readonly (readonly [TextRequest, FontSettings])[];
}

/** A film's pictures, and what drew them. */
export interface Prints {
  readonly frames: Frame[];
  readonly renderer: RendererIdentity;
}

/** From the child process: any warnings, then the prints or an error. */
export type Reply = { warning: string } | { prints: Prints } | { error: ReturnType<typeof packError> };

const STDERR = 2;

/** Draws in this thread, which must be the main one: headless-gl is not safe in any other. */
export async function develop({ exposures, size }: Film, assets: Assets): Promise<Prints> {
  const renderer = await (await import('../golden/identity.ts')).identifyRenderer();
  const rasteriser = await (await import('../raster/rasteriser.ts')).Rasteriser.create();
  try {
    const frames: Frame[] = [];
    for (const lists of exposures) frames.push(await rasteriser.draw(lists, assets, size));
    return { frames, renderer };
  } finally {
    rasteriser.dispose();
  }
}

/** Draws in a process of its own, which has gone by the time that this settles. */
export function developInChild(film: Film, warn: (message: string) => void): Promise<Prints> {
  return new Promise((resolve, reject) => {
    const child = fork(join(packageRoot, 'dist', 'darkroom-worker.js'), {
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', STDERR, STDERR, 'ipc'],
    });
    let answer: Exclude<Reply, { warning: string }> | undefined;
    child.on('message', (reply: Reply) => {
      if ('warning' in reply) return warn(reply.warning);
      answer = reply;
      child.kill('SIGKILL');
    });
    child.on('error', (cause) =>
      reject(new KinoraError(`cannot start a process to draw in: ${cause.message}`, { cause })),
    );
    child.on('exit', (status, signal) => {
      if (!answer) reject(new KinoraError(`the drawing process ended early, with ${signal ?? `status ${status}`}`));
      else if ('error' in answer) reject(unpackError(answer.error));
      else resolve(answer.prints);
    });
    try {
      // Sending fails later only to a process that has ended, and its exit says more.
      child.send(film, () => undefined);
    } catch (error) {
      child.kill('SIGKILL');
      throw error;
    }
  });
}
