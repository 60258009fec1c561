import { readValue } from '../values/value-type.ts';
import type { PropertyObject } from './property-object.ts';
import { isStored, type Inputs, type Property, type PropertyTable, type Values } from './property.ts';

/** What a class made by `withProperties` adds to its base's instances. */
export type Declared<Table extends PropertyTable> = Inputs<Table> & {
  readonly $inputs: Inputs<Table>;
  readonly values: Values<Table>;
};

/** A class whose constructor takes its properties. */
export interface PropertyClass<Instance extends PropertyObject = PropertyObject> {
  new (properties?: Partial<Instance['$inputs']>): Instance;
  readonly typeName: string;
  /** All of its properties, inherited ones first. */
  readonly properties: ReadonlyMap<string, Property>;
  readonly defaults: Readonly<Record<string, unknown>>;
  readonly eventNames: readonly string[];
}

/**
 * Makes a base class that has the properties of `table` on top of those of `base`: each checked, animatable, and
 * given an accessor. `typeName` is what errors call it.
 */
export function withProperties<Instance extends PropertyObject, Table extends PropertyTable>(
  base: (abstract new () => Instance) & Pick<PropertyClass, 'properties' | 'defaults'>,
  typeName: string,
  table: Table,
): PropertyClass<Instance & Declared<Table>> {
  const own = Object.entries(table).map(([name, spec]): Property => ({ ...spec, name }));
  const defaults = own.filter(isStored).map(({ name, type, default: input }) => {
    return [name, readValue(type, input, `the default of ${typeName}.${name}`)];
  });

  class WithProperties extends (base as unknown as typeof PropertyObject) {
    static override readonly typeName = typeName;
    static override readonly properties = new Map([...base.properties, ...own.map((p) => [p.name, p] as const)]);
    static override readonly defaults = Object.fromEntries([...Object.entries(base.defaults), ...defaults]);
  }

  for (const property of own) {
    Object.defineProperty(WithProperties.prototype, property.name, {
      configurable: true,
      get(this: PropertyObject): unknown {
        return this.read(property);
      },
      set(this: PropertyObject, input: unknown): void {
        this.assignAll(this.parse(property, input));
      },
    });
  }
  return WithProperties as unknown as PropertyClass<Instance & Declared<Table>>;
}
