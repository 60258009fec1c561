import { openChannel } from '../../animation/channel.ts';
import { isPath } from '../../properties/attachment-path.ts';
import { PropertyObject } from '../../properties/property-object.ts';
import { string } from '../../values/types.ts';
import { classOf, type Loader } from '../loader.ts';
import type { Node } from '../node.ts';

/** A property that an animation names. */
export interface Animated {
  readonly target: PropertyObject;
  readonly property: string;
  /** Checks a value for the property, if there is one, and returns what to give the engine. */
  input(node: Node | undefined): unknown;
}

/** The object whose id a `target` gives. */
export const readTarget = (node: Node, loader: Loader): PropertyObject | undefined =>
  loader.reference(node, PropertyObject, 'an actor, or of another object with properties');

/** Whether a name is the target's to resolve: a path, or one that its class adds to its table, as a shader does. */
export const resolvesItself = (target: PropertyObject, name: string): boolean =>
  isPath(name) ||
  (!classOf(target).properties.has(name) && target.animatedProperty !== PropertyObject.prototype.animatedProperty);

/** Reads the `target` and `property` members of an animation. */
export function readAnimated(node: Node, loader: Loader): Animated | undefined {
  const { problems } = loader;
  const id = loader.required(node, 'target', 'the id of what it animates');
  const name = loader.required(node, 'property', 'the name of the property that it animates');
  const target = id && readTarget(id, loader);
  const property = name && (loader.input(name, string) as string | undefined);
  if (!target || !name || property === undefined) return undefined;

  const { properties, typeName } = classOf(target);
  if (!properties.has(property) && !resolvesItself(target, property)) {
    return problems.expectedName(name, properties.keys(), `a property of ${typeName}`);
  }
  const channel = problems.attempt(name, () => openChannel(target, property));
  return channel && { target, property, input: (value) => value && loader.input(value, channel.type, property) };
}
