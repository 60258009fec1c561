import { InputError } from '../errors/errors.ts';
import { didYouMean, oneOf, quote } from '../errors/phrases.ts';
import type { PropertyObject } from './property-object.ts';

/** Whether a property's name reaches into an attachment, as `@effects.glow.radius` and `@layout.spacing` do. */
export const isPath = (name: string): boolean => name.startsWith('@');

const isHoldable = (value: unknown): value is PropertyObject => 'animatedProperty' in Object(value);

const labelOf = (attachment: PropertyObject, key: string): unknown => Reflect.get(attachment.values, key);

/** The attachment that a path leads to, and the rest of the path, which is that attachment's to understand. */
export function followPath(owner: PropertyObject, path: string): [attachment: PropertyObject, property: string] {
  const problem = (text: string): InputError => new InputError(`${owner}: the path ${quote(path)} ${text}`);
  const [section, ...parts] = path.slice(1).split('.');
  const values = owner.values as Record<string, unknown>;
  if (!Object.hasOwn(values, section)) {
    const hint = didYouMean(section, Object.keys(values));
    throw problem(`begins with ${quote(section)}${hint}, expected a property that holds attachments`);
  }
  const held = values[section];
  if (!Array.isArray(held)) {
    if (!isHoldable(held)) throw problem(`leads nowhere: ${section} is ${quote(held)}, expected an attachment`);
    if (parts.length === 0) throw problem(`names no property, expected "@${section}.PROPERTY"`);
    return [held, parts.join('.')];
  }
  if (parts.length < 2) throw problem(`is too short, expected "@${section}.NAME.PROPERTY"`);
  const [name, ...rest] = parts;
  const attachments = held.filter(isHoldable);
  const named = (key: string): PropertyObject | undefined => attachments.find((one) => labelOf(one, key) === name);
  const found = named('name') ?? named('id');
  if (found) return [found, rest.join('.')];
  const names = attachments.map((one) => labelOf(one, 'name') ?? labelOf(one, 'id')).filter(Boolean);
  const fix = names.length > 0 ? `, expected ${oneOf(names.map((one) => quote(one)))}` : ' (give one that name)';
  throw problem(`finds no ${quote(name)} among the ${section}${fix}`);
}

/** The attachments that an actor holds, in any of its properties. */
export function attachmentsOf(owner: PropertyObject): PropertyObject[] {
  const held: unknown[] = Object.values(owner.values).flat();
  return held.filter(isHoldable).filter((one) => Reflect.get(one, 'actor') === owner);
}
