import { Timeline } from '../../time/timeline.ts';
import type { StepReader } from '../script.ts';

/** `{ "play": id }` starts an item of `animations`, unless it is running already, and waits for its end. */
export const readPlay: StepReader = (subject, rest, loader) => {
  loader.options(rest, {});
  const timeline = loader.reference(subject, Timeline, 'a timeline or a transition');
  return timeline && (() => timeline.start());
};
