import type { Ticks } from '../time/ticks.ts';

/** A sound's gain at an instant of the scene. 1 leaves it as it was recorded. */
export interface GainPoint {
  readonly time: Ticks;
  readonly gain: number;
}

/** One unbroken run of a file's sound, as plain data. Nothing in it depends on the frame rate. */
export interface Sound {
  /** The asset, as the scene names it. */
  readonly source: string;
  /** What errors call the object that plays it. */
  readonly owner: string;
  /** It is heard in `[start, end)` of the scene's time. */
  readonly start: Ticks;
  readonly end: Ticks;
  /** The part of the file that plays, in the file's time. */
  readonly trimStart: Ticks;
  readonly trimEnd: Ticks;
  /** How much of the file's time has been played by `start`, earlier rounds of a loop included. */
  readonly offset: Ticks;
  /** The file's time for each unit of the scene's. */
  readonly speed: number;
  readonly loop: boolean;
  /** Volume and fades together: at least one point, in order, joined by straight lines, and level beyond the ends. */
  readonly gain: readonly GainPoint[];
}

/** How an inner time runs in an outer one: it is `inner` at `start`, and goes on at `speed`, above 0, until `end`. */
export interface TimeSpan {
  readonly start: Ticks;
  readonly end: Ticks;
  readonly inner: Ticks;
  readonly speed: number;
}

/** Sounds of an inner time as the outer one hears them, cut to the span. */
export function retimeSounds(sounds: readonly Sound[], span: TimeSpan): Sound[] {
  const outer = (time: Ticks): Ticks => span.start + Math.round((time - span.inner) / span.speed);
  return sounds.flatMap((sound) => {
    const start = Math.max(span.start, outer(sound.start));
    const end = Math.min(span.end, outer(sound.end));
    if (end <= start) return [];
    const speed = sound.speed * span.speed;
    const offset = sound.offset + Math.round((start - outer(sound.start)) * speed);
    const gain = sound.gain.map((point) => ({ ...point, time: outer(point.time) }));
    return { ...sound, start, end, offset, speed, gain };
  });
}

/** The gain at an instant. */
export function gainAt(points: readonly GainPoint[], time: Ticks): number {
  let [low, high] = [0, points.length - 1];
  if (time <= points[low].time) return points[low].gain;
  if (time >= points[high].time) return points[high].gain;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (points[middle].time <= time) low = middle;
    else high = middle;
  }
  const [before, after] = [points[low], points[high]];
  return before.gain + ((after.gain - before.gain) * (time - before.time)) / (after.time - before.time);
}
