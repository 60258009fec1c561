import { InputError } from '../errors/errors.ts';
import { readValue } from '../values/value-type.ts';
import type { PropertyObject } from './property-object.ts';
import { isStored, type Inputs, type Property, type PropertyTable, type Values } from './property.ts';

export interface Declared<Table extends PropertyTable> {
  /** For the compiler only: what may be written for each property. */
  readonly $inputs: Inputs<Table>;
  /** @internal */
  readonly values: Values<Table>;
}

/** An instance of a class that `withProperties` or `defineComponent` made. */
export type WithProperties<Base, Table extends PropertyTable> = Base & Inputs<Table> & Declared<Table>;

/** A class whose constructor takes its properties. */
export interface PropertyClass<Instance extends PropertyObject = PropertyObject> {
  new (properties?: Partial<Instance['$inputs']>): Instance;
  /** @internal */
  readonly typeName: string;
  /** @internal All of its properties, inherited ones first. */
  readonly properties: ReadonlyMap<string, Property>;
  /** @internal */
  readonly defaults: Readonly<Record<string, unknown>>;
  /** @internal */
  readonly eventNames: readonly string[];
}

/**
 * Makes a base class that has the properties of `table` on top of those of `base`: each checked, animatable, and
 * given an accessor. `typeName` is what errors call it.
 */
export function withProperties<Instance extends PropertyObject, Table extends PropertyTable>(
  base: abstract new () => Instance,
  typeName: string,
  table: Table,
): PropertyClass<WithProperties<Instance, Table>> {
  const Base = base as unknown as typeof PropertyObject;
  const own = Object.entries(table).map(([name, spec]): Property => ({ ...spec, name }));
  const defaults = own.filter(isStored).map(({ name, type, default: input }) => {
    return [name, readValue(type, input, `the default of ${typeName}.${name}`)];
  });

  const added = Object.keys(table).filter((name) => !Base.properties.has(name));
  for (const name of added) if (name in Base.prototype) throw nameInUse(typeName, name);
  let isChecked = false;

  class Derived extends Base {
    static override readonly typeName = typeName;
    static override readonly properties = new Map([...Base.properties, ...own.map((p) => [p.name, p] as const)]);
    static override readonly defaults = Object.fromEntries([...Object.entries(Base.defaults), ...defaults]);

    constructor(properties?: object) {
      super(properties);
      // The base's fields are not on its prototype, so only an instance shows them.
      if (isChecked) return;
      for (const name of added) if (Object.hasOwn(this, name)) throw nameInUse(typeName, name);
      isChecked = true;
    }
  }

  for (const property of own) {
    Object.defineProperty(Derived.prototype, property.name, {
      configurable: true,
      get(this: PropertyObject): unknown {
        return this.read(property);
      },
      set(this: PropertyObject, input: unknown): void {
        this.assignAll(this.parse(property, input));
      },
    });
  }
  return Derived as unknown as PropertyClass<WithProperties<Instance, Table>>;
}

/** The compiler cannot say so, since the declarations leave out the engine's own members. */
const nameInUse = (typeName: string, name: string): InputError =>
  new InputError(`${typeName} declares the property "${name}", a name that its base class uses (choose another)`);
