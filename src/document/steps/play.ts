import { isWaitable, type Waitable } from '../../script/step.ts';
import { Timeline } from '../../time/timeline.ts';
import type { StepReader } from '../script.ts';

const canStart = (object: unknown): object is { start(): Waitable } => isWaitable(object) && 'start' in object;

/** `{ "play": id }` starts an item of `animations`, unless it is running already, and waits for its end. */
export const readPlay: StepReader = (subject, rest, loader) => {
  loader.options(rest, {});
  const named = subject.string !== undefined && loader.ids.has(subject.string) && loader.ids.objectOf(subject);
  if (canStart(named)) return () => named.start();
  const timeline = loader.reference(subject, Timeline, 'a timeline or a transition');
  return timeline && (() => timeline.start());
};
