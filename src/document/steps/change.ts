import { openChannel } from '../../animation/channel.ts';
import type { PropertyObject } from '../../properties/property-object.ts';
import { readTarget, resolvesItself } from '../animations/animated.ts';
import { timingChecks } from '../animations/timeline.ts';
import { classOf, type Loader } from '../loader.ts';
import type { Node } from '../node.ts';
import type { StepReader } from '../script.ts';

/** The objects that `subject` names, by one id or a list of them. */
export const readTargets = (subject: Node, loader: Loader): PropertyObject[] =>
  (subject.items ?? [subject]).flatMap((id) => readTarget(id, loader) ?? []);

type ReadValues = (to: Node, target: PropertyObject, loader: Loader) => Record<string, unknown>;

const readProperties: ReadValues = (to, target, loader) => loader.properties(to, classOf(target));

/** Properties, and paths into attachments. */
const readGoals: ReadValues = (to, target, loader) => {
  const paths = [...(to.members ?? [])].filter(([name]) => resolvesItself(target, name));
  const goals = readProperties(paths.length > 0 ? to.without(...paths.map(([name]) => name)) : to, target, loader);
  for (const [path, value] of paths) {
    const channel = loader.problems.attempt(value, () => openChannel(target, path));
    if (channel) goals[path] = loader.input(value, channel.type);
  }
  return goals;
};

/** Each object that `subject` names, with the checked values of `to`. */
function readChanges(
  subject: Node,
  rest: Node,
  loader: Loader,
  read: ReadValues,
): { target: PropertyObject; values: object }[] {
  const to = loader.required(rest, 'to', 'the properties and their new values, such as { "x": 100 }');
  const targets = readTargets(subject, loader);
  return to ? targets.map((target) => ({ target, values: read(to, target, loader) })) : [];
}

/** `{ "ease": id, "to": { ... }, "duration": ... }`. */
export const readEase: StepReader = (subject, rest, loader) => {
  const changes = readChanges(subject, rest, loader, readGoals);
  const options = loader.options(rest, timingChecks, ['to']);
  return () => changes.map(({ target, values }) => target.ease(values, options));
};

/** `{ "set": id, "to": { ... } }`. */
export const readSet: StepReader = (subject, rest, loader) => {
  const changes = readChanges(subject, rest, loader, readProperties);
  loader.options(rest, {}, ['to']);
  return () => changes.forEach(({ target, values }) => target.set(values));
};
