import { all, loop, sequence, stagger, wait } from '../../script/flow.ts';
import { milliseconds } from '../../time/timing.ts';
import { integerIn } from '../../values/types.ts';
import type { StepReader } from '../script.ts';

/** `{ "wait": milliseconds }`. */
export const readWait: StepReader = (subject, rest, loader) => {
  loader.options(rest, {});
  const ms = loader.input(subject, milliseconds) as number;
  return () => wait(ms);
};

/** `{ "all": [steps] }`. */
export const readAll: StepReader = (subject, rest, loader, readSteps) => {
  loader.options(rest, {});
  const steps = readSteps(subject);
  return () => all(steps);
};

/** `{ "sequence": [steps] }`. */
export const readSequence: StepReader = (subject, rest, loader, readSteps) => {
  loader.options(rest, {});
  const steps = readSteps(subject);
  return () => sequence(steps);
};

/** `{ "stagger": [steps], "gap": milliseconds }`. */
export const readStagger: StepReader = (subject, rest, loader, readSteps) => {
  loader.required(rest, 'gap', 'the milliseconds from one start to the next');
  const { gap } = loader.options(rest, { gap: milliseconds });
  const steps = readSteps(subject);
  return () => stagger(gap as number, steps);
};

/** `{ "loop": [steps], "count": rounds }`; without a count, for ever. */
export const readLoop: StepReader = (subject, rest, loader, readSteps) => {
  const { count = Infinity } = loader.options(rest, { count: integerIn(0) });
  const steps = readSteps(subject);
  return () => loop(count as number, () => sequence(steps));
};

/** `{ "start": [steps] }` sets a sequence going and does not wait for it, as a script does by leaving out `yield`. */
export const readStart: StepReader = (subject, rest, loader, readSteps) => {
  loader.options(rest, {});
  const steps = readSteps(subject);
  return () => void sequence(steps);
};
