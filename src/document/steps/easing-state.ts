import { timingChecks } from '../animations/timeline.ts';
import type { StepReader } from '../script.ts';
import { readTargets } from './change.ts';

const { duration, delay, easing } = timingChecks;

/** `{ "saveEasingState": id, "duration": ... }`. */
export const readSaveEasingState: StepReader = (subject, rest, loader) => {
  const targets = readTargets(subject, loader);
  const state = loader.options(rest, { duration, delay, easing });
  return () => targets.forEach((target) => target.saveEasingState(state));
};

/** `{ "restoreEasingState": id }`. */
export const readRestoreEasingState: StepReader = (subject, rest, loader) => {
  const targets = readTargets(subject, loader);
  loader.options(rest, {});
  return () => targets.forEach((target) => target.restoreEasingState());
};
