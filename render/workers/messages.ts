import { InputError, KinoraError } from '../../src/errors/errors.ts';
import type { Ticks } from '../../src/time/ticks.ts';
import type { Size } from '../../src/values/geometry.ts';
import type { FrameEncoding } from '../output/encodings.ts';
import type { PlayerSettings } from '../scenes/player.ts';
import type { SceneSource } from '../scenes/source.ts';

/** All that a worker needs to make the very frames that its parent would. */
export interface Assignment {
  readonly source: SceneSource;
  readonly settings: PlayerSettings;
  readonly size: Size;
  readonly encoding: FrameEncoding;
}

/** From parent to worker: one assignment, then any number of instants to draw, each with the descriptor of a tray. */
export type Request = { kind: 'assign'; assignment: Assignment } | { kind: 'draw'; time: Ticks; tray?: number };

/** From worker to parent. Each `draw` is answered, in order, by a frame or a failure. */
export type Reply =
  | { kind: 'frame'; bytes: Uint8Array }
  | { kind: 'frame in tray'; length: number }
  | { kind: 'failure'; error: PackedError }
  | { kind: 'warning'; message: string };

/** An error on its way between processes, which would otherwise lose its class. */
interface PackedError {
  readonly type: keyof typeof ERROR_TYPES;
  readonly message: string;
  readonly stack?: string;
}

const ERROR_TYPES = { InputError, KinoraError, Error };

export function packError(error: unknown): PackedError {
  if (!(error instanceof Error)) return { type: 'Error', message: String(error) };
  const type = error instanceof InputError ? 'InputError' : error instanceof KinoraError ? 'KinoraError' : 'Error';
  return { type, message: error.message, stack: error.stack };
}

export function unpackError({ type, message, stack }: PackedError): Error {
  return Object.assign(new ERROR_TYPES[type](message), { stack });
}
