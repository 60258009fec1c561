import type { ParamSpecs } from '../../src/scene/params.ts';
import type { Recording } from '../../src/scene/track-recorder.ts';

/**
 * What the preview's server and its page say to each other. Every route is a GET, and times are in milliseconds.
 * All but `events` take `params`: a JSON object of texts, as `--param` takes them. A failure's body is a `Problem`.
 */
export const ROUTES = {
  /** A `Description`. */
  scene: '/api/scene',
  /** A PNG file. Takes `frame`, counted from 0, and optionally `width`. */
  frame: '/api/frame',
  /** A WAV file, with ranges; status 204 if the scene is silent. */
  sound: '/api/sound',
  /** A `Survey`. */
  tracks: '/api/tracks',
  /** A `Picked`, or null. Takes `frame`, and either `x` and `y` in the stage's pixels or an earlier pick's `key`. */
  pick: '/api/pick',
  /** Server-sent events, each a `PreviewEvent` as JSON. */
  events: '/api/events',
} as const;

/** The scene, as it plays with one set of parameters. */
export interface Description {
  readonly file: string;
  readonly width: number;
  readonly height: number;
  readonly fps: number;
  readonly frames: number;
  /** For an endless scene, the span that is shown. */
  readonly duration: number;
  readonly endless: boolean;
  /** The scene's declarations, by name. */
  readonly params: ParamSpecs;
  /** What `--param` gave. */
  readonly paramTexts: Readonly<Record<string, string>>;
  readonly warnings: readonly string[];
}

/** What playing the whole scene shows. */
export interface Survey extends Recording {
  readonly hasSound: boolean;
  /** With the error that cut the survey short, if one did. */
  readonly warnings: readonly string[];
}

/** The actor under a point. */
export interface Picked {
  /** Finds it at other frames: by its id, or else by its place in the tree. */
  readonly key: string;
  readonly id: string | null;
  readonly type: string;
  /** The x and y of its corners on the stage, clockwise from the top left. */
  readonly quad: readonly number[];
  /** The id, or else the type, of each actor from the stage down to it. */
  readonly path: readonly string[];
  readonly properties: Readonly<Record<string, unknown>>;
}

/** An error. When its place is known, the message starts with `file:line:column` and quotes the source line. */
export interface Problem {
  readonly message: string;
}

/** `reload`: a file has changed, so ask for everything again. `problem`: a request has failed. */
export type PreviewEvent = { readonly kind: 'reload' } | ({ readonly kind: 'problem' } & Problem);
