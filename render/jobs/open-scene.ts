import { KinoraError } from '../../src/errors/errors.ts';
import type { ActorState } from '../../src/scene/inspect.ts';
import { captureState } from '../../src/scene/stage-state.ts';
import { toMs } from '../../src/time/ticks.ts';
import type { Frame } from '../frame.ts';
import type { Provenance, RendererIdentity } from '../golden/provenance.ts';
import { checkStillFormat, encodeStill, type StillFormat } from '../output/stills.ts';
import type { SceneInput } from '../scenes/source.ts';
import { checkOptions, ENCODE_CHECKS, SCENE_CHECKS, SHEET_CHECKS } from './check-options.ts';
import { PROGRAM } from './caller.ts';
import type { EncodeOptions, SceneOptions, SheetOptions } from './options.ts';
import { Take } from './take.ts';
import type { Time } from './times.ts';

/** Where a scene's actors are at one instant. */
export interface Inspection {
  /** In milliseconds. */
  readonly time: number;
  /** Every shown actor that has an id, the stage aside. */
  readonly actors: Record<string, ActorState>;
}

/** An open scene. Ask for any instants, in any order and without waiting for one answer before the next question. */
export interface SceneHandle {
  /** The width of its pictures, in pixels. */
  readonly width: number;
  /** The height of its pictures, in pixels. */
  readonly height: number;
  /** @internal Whether its pictures depend on the frame rate. */
  readonly hasMotionBlur: boolean;
  /** How long it lasts, in milliseconds. Rejects if it never ends. */
  duration(): Promise<number>;
  /** The picture at an instant, in a buffer that is yours to keep. */
  frame(at: Time): Promise<Frame>;
  /** The picture at an instant, as the bytes of a PNG, JPEG or WebP file. */
  encode(at: Time, format: StillFormat, options?: EncodeOptions): Promise<Buffer>;
  /** A contact sheet of several instants, as the bytes of a file. */
  sheet(format: StillFormat, options?: SheetOptions & EncodeOptions): Promise<Buffer>;
  /** Where its actors are at an instant. Draws nothing, and needs no GL. */
  inspect(at: Time): Promise<Inspection>;
  /** @internal What a golden keeps beside the picture at an instant. */
  provenance(at: Time): Promise<Required<Provenance>>;
  /** Frees the GL context, once the calls already made have been answered. */
  close(): Promise<void>;
}

/** Loads a scene, to take frames from it or inspect it. Close it afterwards. */
export async function openScene(scene: SceneInput, options: SceneOptions = {}): Promise<SceneHandle> {
  checkOptions(options, SCENE_CHECKS, PROGRAM);
  const take = await Take.open(scene, options, PROGRAM);
  const camera = take.camera();
  let queue: Promise<unknown> = Promise.resolve();
  let renderer: RendererIdentity | undefined;
  let closing: Promise<void> | undefined;

  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (closing) return Promise.reject(new KinoraError('the scene has been closed; open it again with openScene()'));
    const result = queue.then(work);
    queue = result.catch(() => undefined);
    return result;
  }
  const frame = (at: Time): Promise<Frame> => inTurn(async () => camera.shoot(await take.resolve(at)));

  return {
    ...take.size,
    hasMotionBlur: Boolean(options.motionBlur ?? take.player.scene.motionBlur),
    duration: () => inTurn(async () => toMs(await take.duration())),
    frame,
    async encode(at, format, choices = {}) {
      checkOptions(choices, ENCODE_CHECKS, PROGRAM);
      checkStillFormat(format, { ...choices, transparent: options.transparent });
      return encodeStill(await frame(at), format, choices.quality);
    },
    async sheet(format, choices = {}) {
      checkOptions(choices, { ...SHEET_CHECKS, ...ENCODE_CHECKS }, PROGRAM);
      checkStillFormat(format, { ...choices, transparent: options.transparent });
      const sheet = await inTurn(async () => {
        const { drawContactSheet } = await import('./contact-sheet.ts');
        return drawContactSheet(take, { ...choices, width: options.width, scale: options.scale });
      });
      return encodeStill(sheet, format, choices.quality);
    },
    inspect: (at) =>
      inTurn(async () => {
        const time = await take.resolve(at);
        return { time: toMs(time), actors: await take.player.inspect(time) };
      }),
    provenance: (at) =>
      inTurn(async () => {
        const state = await take.player.read(await take.resolve(at), captureState);
        renderer ??= await (await import('../golden/identity.ts')).identifyRenderer();
        return { state, renderer };
      }),
    close: () => (closing ??= inTurn(async () => camera.close())),
  };
}
