import { toHomography } from '../actors/perspective.ts';
import type { Channel } from '../animation/channel.ts';
import { InputError } from '../errors/errors.ts';
import { didYouMean, quote } from '../errors/phrases.ts';
import type { Filter } from '../paint/filter.ts';
import type { StoredProperty } from '../properties/property.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Size } from '../values/geometry.ts';
import type { Matrix } from '../values/matrix.ts';
import { length, string } from '../values/types.ts';
import { Effect } from './effect.ts';
import { componentsOf, uniforms, uniformType } from './uniforms.ts';

/**
 * Runs GLSL ES 3.00 over an actor's box. The code defines `vec4 effect(vec2 uv)`, where `uv` runs from 0 to 1 across
 * the box and down it. It may read the actor with `source(uv)`, and the box's `size`. Colours are premultiplied.
 */
export class ShaderEffect extends withProperties(Effect, 'ShaderEffect', {
  glsl: { type: string, default: '', doc: 'The code, which defines `vec4 effect(vec2 uv)`.' },
  uniforms: { type: uniforms, default: {}, doc: 'Values for the code. Each is animated as `@effects.name.uniform`.' },
  padding: { type: length, default: 0, doc: "How far outside the actor's box the code also runs." },
}) {
  /** @internal Each uniform is animated as if it were a property. */
  override animatedProperty(name: string): Channel {
    const { properties } = ShaderEffect;
    if (properties.has(name)) return super.animatedProperty(name);
    const type = uniformType(this.values.uniforms[name]);
    if (!type) {
      const hint = didYouMean(name, [...Object.keys(this.values.uniforms), ...properties.keys()]);
      throw new InputError(`${this} has no uniform ${quote(name)}${hint || ' (give it a value in `uniforms`)'}`);
    }
    const all = properties.get('uniforms') as StoredProperty;
    const withValue = (value: unknown): object => Object.freeze({ ...this.values.uniforms, [name]: value });
    return {
      type,
      drivers: this.drivers,
      get: () => this.uniforms[name],
      set: (value) => this.write(all, withValue(value)),
      jump: (value) => {
        this.drivers.sync();
        this.removeTransition(name);
        this.assign(all, withValue(value), false);
      },
    };
  }

  /** @internal */
  override filter({ width, height }: Size, matrix: Matrix): Filter | null {
    const { glsl, padding } = this.values;
    if (glsl === '' || width === 0 || height === 0) return null;
    const components = Object.entries(this.values.uniforms).map(([name, value]) => [name, componentsOf(value)]);
    return {
      kind: 'shader',
      label: `${this.actor}: ${this}`,
      glsl,
      uniforms: Object.fromEntries(components),
      box: { matrix: toHomography(matrix), rect: { x: 0, y: 0, width, height }, radius: 0 },
      padding,
    };
  }
}
