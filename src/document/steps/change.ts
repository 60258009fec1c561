import { jumpTo, openChannel } from '../../animation/channel.ts';
import type { PropertyObject } from '../../properties/property-object.ts';
import { readValue } from '../../values/value-type.ts';
import { readTarget, resolvesItself } from '../animations/animated.ts';
import { timingChecks } from '../animations/timeline.ts';
import { classOf, type Loader } from '../loader.ts';
import type { Node } from '../node.ts';
import type { StepReader } from '../script.ts';

/** The objects that `subject` names, by one id or a list of them. */
export const readTargets = (subject: Node, loader: Loader): PropertyObject[] =>
  (subject.items ?? [subject]).flatMap((id) => readTarget(id, loader) ?? []);

/** Properties, and paths into attachments. */
function readGoals(to: Node, target: PropertyObject, loader: Loader): Record<string, unknown> {
  const paths = [...(to.members ?? [])].filter(([name]) => resolvesItself(target, name));
  const goals = loader.properties(paths.length > 0 ? to.without(...paths.map(([name]) => name)) : to, classOf(target));
  for (const [path, value] of paths) {
    const channel = loader.problems.attempt(value, () => openChannel(target, path));
    if (channel) goals[path] = loader.input(value, channel.type);
  }
  return goals;
}

/** Each object that `subject` names, with the checked values of `to`. */
function readChanges(subject: Node, rest: Node, loader: Loader): { target: PropertyObject; values: object }[] {
  const to = loader.required(rest, 'to', 'the properties and their new values, such as { "x": 100 }');
  const targets = readTargets(subject, loader);
  return to ? targets.map((target) => ({ target, values: readGoals(to, target, loader) })) : [];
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
  return () => changes.forEach(({ target, values }) => setAll(target, values));
};

function setAll(target: PropertyObject, values: object): void {
  const entries: [string, unknown][] = Object.entries(values);
  target.set(Object.fromEntries(entries.filter(([name]) => !resolvesItself(target, name))));
  for (const [path, input] of entries.filter(([name]) => resolvesItself(target, name))) {
    const channel = openChannel(target, path);
    jumpTo(channel, readValue(channel.type, input, `${target}: ${path}`));
  }
}
