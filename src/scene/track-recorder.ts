import { Actor } from '../actors/actor.ts';
import { PropertyTransition } from '../animation/property-transition.ts';
import { TransitionGroup } from '../animation/transition-group.ts';
import { Transition } from '../animation/transition.ts';
import type { RunObserver } from '../time/clock.ts';
import { Playhead } from '../time/playhead.ts';
import { toMs, type Ticks } from '../time/ticks.ts';
import { Timeline } from '../time/timeline.ts';

/** One unbroken run of a transition or a timeline. Times are in milliseconds. */
export interface Track {
  /** An actor's id, or else the kind of object and a number. */
  readonly target: string;
  readonly property: string | null;
  /** When it was started. It plays from `delay` later. */
  readonly start: number;
  readonly delay: number;
  /** Of one cycle. */
  readonly duration: number;
  readonly repeat: number | 'forever';
  /** When it finished or was halted, or else where the recording ends. */
  readonly end: number;
}

/** What ran in a scene, and when its markers were passed. */
export interface Recording {
  readonly tracks: readonly Track[];
  readonly markers: readonly { readonly name: string; readonly time: number }[];
  /** How many runs came after the limit was reached. */
  readonly omitted: number;
}

export const MAX_TRACKS = 5000;
const MAX_MARKERS = 1000;

/** Notes the runs of one instance's timelines, up to a limit. It changes nothing in the scene. */
export class TrackRecorder implements RunObserver {
  readonly #tracks: Track[] = [];
  readonly #markers: { name: string; time: number }[] = [];
  readonly #running = new Map<Timeline, { start: Ticks; delay: Ticks; head: Playhead }>();
  readonly #names = new Map<object, string>();
  readonly #counts = new Map<string, number>();
  #omitted = 0;

  began(timeline: object, start: Ticks, delay: Ticks): void {
    if (!(timeline instanceof Timeline)) return;
    if (this.#tracks.length + this.#running.size >= MAX_TRACKS) this.#omitted++;
    else this.#running.set(timeline, { start, delay, head: Object.assign(new Playhead(), timeline.transport.head) });
  }

  ended(timeline: object, end: Ticks): void {
    if (!(timeline instanceof Timeline)) return;
    const run = this.#running.get(timeline);
    if (!run) return;
    this.#running.delete(timeline);
    const { duration, repeat } = timeline;
    if (end === run.start && duration > 0) return;
    const times = { start: toMs(run.start), delay: toMs(run.delay), duration, end: toMs(end) };
    for (const part of partsOf(timeline)) {
      const target = this.#nameOf(part instanceof Transition ? (part.target ?? part) : part);
      const property = part instanceof PropertyTransition ? String(part.property) : null;
      this.#tracks.push({ target, property, ...times, repeat: repeat === Infinity ? 'forever' : repeat });
    }
    this.#noteMarkers(timeline, run.head, run.start + run.delay, end);
  }

  /** Cuts off at `end` whatever still runs, and gives everything in order of its start. */
  finish(end: Ticks): Recording {
    for (const timeline of this.#running.keys()) this.ended(timeline, end);
    return {
      tracks: this.#tracks.toSorted((a, b) => a.start + a.delay - b.start - b.delay),
      markers: this.#markers.toSorted((a, b) => a.time - b.time),
      omitted: this.#omitted,
    };
  }

  /** Worked out from the playhead, since a marker that nobody listens for sets no alarm. */
  #noteMarkers({ markers, transport }: Timeline, head: Playhead, from: Ticks, end: Ticks): void {
    if (markers.length === 0) return;
    for (let cycles = 0; from <= end && cycles < MAX_MARKERS; cycles++) {
      for (const name of markers) {
        const ahead = (transport.markers.positionOf(name) - head.position) * (head.backward ? -1 : 1);
        if (ahead < 0 || from + ahead > end || this.#markers.length >= MAX_MARKERS) continue;
        this.#markers.push({ name, time: toMs(from + ahead) });
      }
      if (head.isLastCycle) return;
      from += head.leftInCycle;
      head.turn();
    }
  }

  #nameOf(target: object): string {
    if (target instanceof Actor && target.values.id) return target.values.id;
    if (!this.#names.has(target)) {
      const kind = kindOf(target);
      this.#counts.set(kind, (this.#counts.get(kind) ?? 0) + 1);
      this.#names.set(target, `${kind} ${this.#counts.get(kind)}`);
    }
    return this.#names.get(target)!;
  }
}

/** An object's class. Bundling may put an underscore before its name, or a number after it. */
export const kindOf = (object: object): string => (object.constructor?.name ?? 'Object').replace(/^_|\d+$/g, '');

const partsOf = (timeline: Timeline): Timeline[] =>
  timeline instanceof TransitionGroup && timeline.transitions.length > 0
    ? timeline.transitions.flatMap(partsOf)
    : [timeline];
