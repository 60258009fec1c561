import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Text } from '../../../src/actors/text.ts';
import { defineScene, type Scene } from '../../../src/scene/scene.ts';
import { Scope } from '../../../src/scene/scope.ts';
import { toMs } from '../../../src/time/ticks.ts';
import { Assets } from '../../assets/assets.ts';
import type { Frame } from '../../frame.ts';
import { PROGRAM, type Caller } from '../../jobs/caller.ts';
import { checkOptions, ENCODE_CHECKS, SCENE_CHECKS, SHEET_CHECKS } from '../../jobs/check-options.ts';
import { drawContactSheet } from '../../jobs/contact-sheet.ts';
import { frameRange } from '../../jobs/frame-range.ts';
import type { SceneOptions } from '../../jobs/options.ts';
import { runRender } from '../../jobs/render.ts';
import { Take } from '../../jobs/take.ts';
import type { Warn } from '../../jobs/warnings.ts';
import { checkStillFormat, encodeStill } from '../../output/stills.ts';
import type { Rasteriser } from '../../raster/rasteriser.ts';
import { blameScene } from '../../scenes/blame.ts';
import { defineFrom, type SceneSource } from '../../scenes/source.ts';
import type { ClipJob, Job, SceneDescription, SheetJob, StillJob } from './jobs.ts';
import { checkDuration, checkFrames, checkPixels } from './limits.ts';
import type { Setup } from './messages.ts';

/** One job's scene, and who hears of what it does. */
export interface Sitting {
  readonly source: SceneSource;
  readonly warn: Warn;
  readonly onAssets: (assets: Assets) => void;
}

/** The largest frame whose memory is kept for the next. */
const KEPT_FRAME_BYTES = 16 * 2 ** 20;

/**
 * Turns jobs into bytes, one at a time. Each has its own instance of the scene and its own view of the files. They share
 * the rasteriser, which knows its textures by their content.
 */
export class Studio {
  readonly #setup: Setup;
  readonly #rasteriser: Rasteriser;
  #pixels: Buffer = Buffer.alloc(0);

  constructor(setup: Setup, rasteriser: Rasteriser) {
    this.#setup = setup;
    this.#rasteriser = rasteriser;
    // A sheet's size is known only once it is laid out, so the limit stands at the one door that every picture takes.
    const draw = rasteriser.draw.bind(rasteriser);
    rasteriser.draw = async (lists, assets, size, into) => {
      checkPixels(size, setup.limits);
      return draw(lists, assets, size, into);
    };
  }

  /** Loads the libraries, the default font and the commonest shaders, so that the first job does not wait for them. */
  async warmUp(): Promise<void> {
    const play: Scene['play'] = ({ stage }) => void stage.add(new Text({ text: 'Aa' }));
    const caller = { ...PROGRAM, rasteriser: this.#rasteriser };
    const take = await Take.open(defineScene({ width: 1, height: 1, play }), {}, caller);
    await encodeStill(await take.camera().shoot(0), 'jpeg');
  }

  async make(job: Job, sitting: Sitting): Promise<Buffer> {
    if (job.kind === 'describe') return Buffer.from(JSON.stringify(await describe(sitting)));
    const { width, scale, seed, transparent, quality, params = {} } = job;
    const { source, warn, onAssets } = sitting;
    const fps = job.kind === 'clip' ? job.fps : undefined;
    const options: SceneOptions = { width, scale, seed, transparent, fps, onWarning: warn };
    const caller: Caller = { optionPrefix: '', paramTexts: params, rasteriser: this.#rasteriser, onAssets };
    checkOptions(options, SCENE_CHECKS, caller);
    checkOptions({ quality }, ENCODE_CHECKS, caller);
    if (job.kind !== 'clip') checkStillFormat(job.format, job);
    const take = await Take.open(source, options, caller);
    if (job.kind === 'clip') return this.#clip(job, take, options, caller);
    const frame = job.kind === 'still' ? await this.#still(job, take) : await this.#sheet(job, take, caller);
    return encodeStill(frame, job.format, quality);
  }

  async #still({ at = 'end' }: StillJob, take: Take): Promise<Frame> {
    checkPixels(take.size, this.#setup.limits);
    const bytes = 4 * take.size.width * take.size.height;
    if (bytes > this.#pixels.length && bytes <= KEPT_FRAME_BYTES) this.#pixels = Buffer.allocUnsafeSlow(bytes);
    return take.camera().shoot(await take.resolve(at), bytes <= this.#pixels.length ? this.#pixels : undefined);
  }

  #sheet({ at, count, columns, labels, width, scale }: SheetJob, take: Take, caller: Caller): Promise<Frame> {
    checkFrames(at?.length ?? count ?? 0, this.#setup.limits);
    checkOptions({ at, count, columns, labels }, SHEET_CHECKS, caller);
    return drawContactSheet(take, { at, count, columns, labels, width, scale });
  }

  async #clip(job: ClipJob, take: Take, sceneOptions: SceneOptions, caller: Caller): Promise<Buffer> {
    const { limits, scratch } = this.#setup;
    const { from, to, quality, format } = job;
    const options = { ...sceneOptions, from, to, quality, output: join(scratch, `clip.${format}`) };
    checkPixels(take.size, limits);
    const { first, end } = await frameRange(take, options, caller);
    // The last frame may be shown past the end of a clip that is just within the limit.
    if (toMs(take.rate.timeOf(end - first - 1)) >= limits.duration) {
      checkDuration(toMs(take.rate.timeOf(end - first)), limits);
    }
    checkFrames(end - first, limits);
    try {
      await runRender(take.player.source, { ...options, ...(format === 'mp4' && { preset: 'veryfast' }) }, caller);
      return await readFile(options.output);
    } finally {
      await rm(options.output, { force: true });
    }
  }
}

/** The scene is not played, since it may need parameters that only a request has. */
async function describe({ source, warn, onAssets }: Sitting): Promise<SceneDescription> {
  const { baseDir, root, dataOnly } = source;
  const host = await Assets.open({ baseDir, root, dataOnly, warn });
  onAssets(host);
  try {
    const { width, height, duration, params } = await defineFrom(source, new Scope({ seed: 0, host }), warn);
    return { width, height, duration, params };
  } catch (thrown) {
    throw source.kind === 'module' ? blameScene(thrown, source.bundle) : thrown;
  }
}
