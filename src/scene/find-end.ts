import { InputError } from '../errors/errors.ts';
import type { Task } from '../script/task.ts';
import type { Clock } from '../time/clock.ts';
import { toTicks, type Ticks } from '../time/ticks.ts';

/** A chain of finite animations may go on for ever, and only playing it can tell. These say when to give up. */
const MAX_TIME = toTicks(24 * 3600 * 1000);
const MAX_INSTANTS = 2_000_000;
const MAX_ENDLESS_INSTANTS_IN_A_ROW = 100_000;

/** Plays a scene until its script has ended and its finite animations have stopped, and returns that instant. */
export function findEnd(clock: Clock, script: Task): Ticks {
  let end = clock.now;
  let instants = 0;
  let endlessInARow = 0;
  while (clock.hasFiniteWork || !script.isDone) {
    const time = clock.next?.time ?? Infinity;
    endlessInARow = clock.hasFiniteWork ? 0 : endlessInARow + 1;
    if (time > MAX_TIME || ++instants > MAX_INSTANTS || endlessInARow > MAX_ENDLESS_INSTANTS_IN_A_ROW)
      throw new NeverEnds();
    clock.advanceTo(time);
    end = time;
  }
  if (end === 0 && clock.next) throw new NeverEnds();
  return end;
}

/** The scene has no end of its own. */
export class NeverEnds extends InputError {
  constructor() {
    super('the scene never ends, so it needs a duration (give --duration 5s, or set "duration" in the scene)');
  }
}
