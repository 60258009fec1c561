import { isMainThread } from 'node:worker_threads';
import { InputError } from '../../src/errors/errors.ts';
import type { DisplayList } from '../../src/paint/display-list.ts';
import { captureState } from '../../src/scene/stage-state.ts';
import type { Frame } from '../frame.ts';
import type { Provenance } from '../golden/provenance.ts';
import { PROGRAM } from '../jobs/caller.ts';
import { SCENE_CHECKS } from '../jobs/check-options.ts';
import { Take } from '../jobs/take.ts';
import { formatMs } from '../jobs/times.ts';
import type { SceneInput } from '../scenes/source.ts';
import { develop, developInChild } from './darkroom.ts';
import type { GoldenOptions } from './options.ts';
import { TextLog } from './text-log.ts';

/** A picture to check. Only a scene's has more than a frame. */
export interface Picture extends Provenance {
  /** Pixels, or the bytes of a PNG file. */
  readonly frame: Frame | Uint8Array;
  /** In milliseconds, as file names show it. */
  readonly time?: string;
}

/** The pictures of whatever was given to `expect`, earliest first. The options must have been checked. */
export async function picturesOf(subject: unknown, options: GoldenOptions): Promise<Picture[]> {
  // Unlike instanceof, this holds across the realms of vitest's environments.
  if (!ArrayBuffer.isView(subject)) return shoot(subject as SceneInput, options);
  const [extra] = Object.entries(options).filter(
    ([key, value]) => value !== undefined && (key === 'at' || key in SCENE_CHECKS),
  );
  if (extra) throw new InputError(`${extra[0]} is given with a PNG, expected it only with a scene`);
  return [{ frame: new Uint8Array(subject.buffer, subject.byteOffset, subject.byteLength) }];
}

/** The engine always runs in the test's own thread, since a scene object cannot leave it. */
async function shoot(scene: SceneInput, options: GoldenOptions): Promise<Picture[]> {
  const log = new TextLog();
  const take = await Take.open(scene, options, { ...PROGRAM, onAssets: (assets) => log.watch(assets) });
  const { player, size } = take;
  try {
    const instants = await take.resolveAll([options.at ?? 'end'].flat());
    const byName = new Map(instants.toSorted((a, b) => a - b).map((instant) => [formatMs(instant), instant]));
    const exposures: DisplayList[][] = [];
    const states: Omit<Picture, 'frame'>[] = [];
    for (const [time, instant] of byName) {
      exposures.push(await player.expose(instant));
      states.push({ time, state: await player.read(instant, captureState) });
    }
    const film = { size, exposures, baseDir: player.source.baseDir, texts: log.texts(player.scene) };
    const { frames, renderer } = await (isMainThread ? develop(film, player.assets) : developInChild(film, take.warn));
    return frames.map((frame, index) => ({ frame, renderer, ...states[index] }));
  } finally {
    player.assets.close();
  }
}
