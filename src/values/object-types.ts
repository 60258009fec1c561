import type { ValueType } from './value-type.ts';

/** Instances of a class. It is given as a function so that classes may refer to one another. */
export function instanceOf<T>(type: () => abstract new (...args: never[]) => T, name: string): ValueType<T> {
  return {
    name,
    expected: `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}`,
    schema: { type: ['object', 'string'] },
    read: (input) => (input instanceof type() ? input : undefined),
  };
}

/** Lists of a type. A stored list is frozen, so that changing it means setting the property. */
export function listOf<T, Input>(type: ValueType<T, Input>): ValueType<readonly T[], readonly Input[]> {
  return {
    name: `${type.name} list`,
    expected: `a list, each item ${type.expected}`,
    schema: { type: 'array', items: type.schema },
    paths: type.paths && { items: type.paths },
    read(input) {
      const items = Array.isArray(input) ? input.map((item) => type.read(item)) : [undefined];
      return items.includes(undefined) ? undefined : Object.freeze(items as T[]);
    },
  };
}
