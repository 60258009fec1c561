import type { Scope } from '../scene/scope.ts';
import { Alarm } from '../time/alarm-queue.ts';
import { toTicks, type Ticks } from '../time/ticks.ts';
import type { Sound } from './sound.ts';

/** How often a volume is read. Gains are joined by straight lines, so a jump takes this long and makes no click. */
export const GAIN_STEP: Ticks = toTicks(5);

const soundtracks = new WeakMap<Scope, Soundtrack>();

/** All that is heard in one instance of a scene. Only an instance that is listened to follows its volumes. */
export class Soundtrack {
  readonly #scope: Scope;
  readonly #contributors: (() => readonly Sound[])[] = [];
  readonly #meters = new Set<() => void>();
  readonly #alarm = new Alarm(() => this.#readMeters());
  #isListening = false;

  static of(scope: Scope): Soundtrack {
    if (!soundtracks.has(scope)) soundtracks.set(scope, new Soundtrack(scope));
    return soundtracks.get(scope)!;
  }

  private constructor(scope: Scope) {
    this.#scope = scope;
    // Last of its instant, so that it sees what the scene's code did then.
    this.#alarm.order = Number.MAX_SAFE_INTEGER;
  }

  get isListening(): boolean {
    return this.#isListening;
  }

  /** Follows volumes from now on. Call it before the clock leaves 0. */
  listen(): void {
    this.#isListening = true;
    this.#schedule(this.#scope.clock.now);
  }

  /** Adds a source of sounds. When asked, it gives all that it has played up to the clock's time, in this scope's time. */
  contribute(sounds: () => readonly Sound[]): void {
    this.#contributors.push(sounds);
  }

  /** Calls `read` at this instant and at each step after it, until the function that it returns is called. */
  meter(read: () => void): () => void {
    this.#meters.add(read);
    this.#schedule(this.#scope.clock.now);
    return () => void this.#meters.delete(read);
  }

  /** What has been heard from 0 to the clock's time. */
  sounds(): Sound[] {
    return this.#scope.run(() => this.#contributors.flatMap((sounds) => sounds()));
  }

  #readMeters(): void {
    for (const read of this.#meters) read();
    this.#schedule((Math.floor(this.#scope.clock.now / GAIN_STEP) + 1) * GAIN_STEP);
  }

  #schedule(time: Ticks): void {
    if (this.#isListening && this.#meters.size > 0) this.#scope.clock.set(this.#alarm, time, true);
  }
}
