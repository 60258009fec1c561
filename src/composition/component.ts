import { Actor } from '../actors/actor.ts';
import type { PropertyTable, StoredProperty } from '../properties/property.ts';
import { withProperties, type PropertyClass, type WithProperties } from '../properties/with-properties.ts';
import { Drivers } from '../time/drivers.ts';

/**
 * Makes a type of actor out of others. `build` gives each new one its children, and may return a function that poses
 * them: that is called at once, and whenever one of `properties` changes, animation included. As it may be called any
 * number of times, it must only set properties, from the component's own.
 */
export function defineComponent<Table extends PropertyTable>(
  name: string,
  properties: Table,
  build: (self: WithProperties<Actor, Table>) => (() => void) | void,
): PropertyClass<WithProperties<Actor, Table>> {
  class Component extends withProperties(Actor, name, properties as Record<never, never>) {
    // Posing changes the children, which cannot know that they should ask this actor first.
    override readonly drivers = new Drivers(this.scope, 'always');
    #pose: (() => void) | void = undefined;

    constructor(inputs?: object) {
      super(inputs);
      this.#pose = build(this as Actor as WithProperties<Actor, Table>);
      this.#pose?.();
    }

    protected override changed(property: StoredProperty): void {
      super.changed(property);
      if (Object.hasOwn(properties, property.name)) this.#pose?.();
    }
  }
  return Component as unknown as PropertyClass<WithProperties<Actor, Table>>;
}
