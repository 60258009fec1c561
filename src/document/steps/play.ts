import { isWaitable, type Waitable } from '../../script/step.ts';
import { Timeline } from '../../time/timeline.ts';
import type { StepReader } from '../script.ts';

/** What sets an object going, if anything does. A clip has `play()`, since its `start` is a time. */
export function startOf(object: unknown): (() => Waitable) | undefined {
  const { start, play } = Object(object) as Record<string, unknown>;
  const method = [start, play].find((member) => typeof member === 'function') as (() => Waitable) | undefined;
  return method?.bind(object);
}

/** `{ "play": id }` starts an item of `animations`, unless it is running already, and waits for its end. */
export const readPlay: StepReader = (subject, rest, loader) => {
  loader.options(rest, {});
  const named = subject.string !== undefined && loader.ids.has(subject.string) && loader.ids.objectOf(subject);
  const start = isWaitable(named) && startOf(named);
  if (start) return start;
  const timeline = loader.reference(subject, Timeline, 'a timeline or a transition');
  return timeline && (() => timeline.start());
};
