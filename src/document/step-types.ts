/*
 * A step is an object named by one of its keys: `{ "wait": 500 }`. To add one, write a `StepReader` in a new file under
 * steps/, and add a line here. It checks everything while it reads, and acts only in the function that it returns.
 */
import type { StepReader } from './script.ts';
import { readEase, readSet } from './steps/change.ts';
import { readAll, readLoop, readSequence, readStagger, readStart, readWait } from './steps/flow.ts';
import { readPlay } from './steps/play.ts';

/** How to read each step of a script, by its key. */
export const stepTypes: Readonly<Record<string, StepReader>> = {
  all: readAll,
  ease: readEase,
  loop: readLoop,
  play: readPlay,
  sequence: readSequence,
  set: readSet,
  stagger: readStagger,
  start: readStart,
  wait: readWait,
};
