import { milliseconds } from '../time/timing.ts';
import { asset, boolean, nullable, numberIn } from '../values/types.ts';

/** When a file that plays begins to. */
export const PLAY_PROPERTIES = {
  autoplay: { type: boolean, default: true, doc: 'Whether it plays as soon as it is made, or waits for `play()`.' },
  start: { type: milliseconds, default: 0, doc: 'The milliseconds that pass before it begins to play.' },
} as const;

/** What Video and Audio share. */
export const CLIP_PROPERTIES = {
  source: { type: nullable(asset), default: null, affects: 'layout', doc: 'The file, relative to the scene.' },
  ...PLAY_PROPERTIES,
  trimStart: { type: milliseconds, default: 0, doc: 'The time in the file at which it begins.' },
  trimEnd: {
    type: nullable(milliseconds),
    default: null,
    doc: "The time in the file at which it ends. Null is the file's end.",
  },
  speed: { type: numberIn(0.01, 100), default: 1, doc: 'How fast it plays. Sound keeps its pitch.' },
  loop: { type: boolean, default: false, doc: 'Whether it begins again each time that it ends.' },
  volume: { type: numberIn(0, 16), default: 1, doc: 'The gain of its sound: 1 is as recorded, 0.5 is 6 dB quieter.' },
  muted: { type: boolean, default: false, doc: 'Whether its sound is left out.' },
  fadeIn: { type: milliseconds, default: 0, doc: 'The milliseconds over which its sound rises from silence.' },
  fadeOut: {
    type: milliseconds,
    default: 0,
    doc: "The milliseconds over which its sound falls to silence, up to its end, its `stop()` or the scene's end.",
  },
} as const;
