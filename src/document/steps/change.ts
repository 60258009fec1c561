import type { PropertyObject } from '../../properties/property-object.ts';
import { readTarget } from '../animations/animated.ts';
import { timingChecks } from '../animations/timeline.ts';
import { classOf, type Loader } from '../loader.ts';
import type { Node } from '../node.ts';
import type { StepReader } from '../script.ts';

/** Each object that `subject` names, by one id or a list of them, with the checked values of `to`. */
function readChanges(subject: Node, rest: Node, loader: Loader): { target: PropertyObject; values: object }[] {
  const to = loader.required(rest, 'to', 'the properties and their new values, such as { "x": 100 }');
  const targets = (subject.items ?? [subject]).flatMap((id) => readTarget(id, loader) ?? []);
  return to ? targets.map((target) => ({ target, values: loader.properties(to, classOf(target)) })) : [];
}

/** `{ "ease": id, "to": { ... }, "duration": ... }`. */
export const readEase: StepReader = (subject, rest, loader) => {
  const changes = readChanges(subject, rest, loader);
  const options = loader.options(rest, timingChecks, ['to']);
  return () => changes.map(({ target, values }) => target.ease(values, options));
};

/** `{ "set": id, "to": { ... } }`. */
export const readSet: StepReader = (subject, rest, loader) => {
  const changes = readChanges(subject, rest, loader);
  loader.options(rest, {}, ['to']);
  return () => changes.forEach(({ target, values }) => target.set(values));
};
