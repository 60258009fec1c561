import { openChannel, type Animatable } from '../../animation/channel.ts';
import type { Color } from '../../values/color.ts';
import { clamp, lerp } from '../../values/geometry.ts';
import { choice } from '../../values/types.ts';
import type { ValueType } from '../../values/value-type.ts';

/** Clutter's ways to mix two values: colours channel by channel without premultiplying, and numbers cut to whole ones. */
export type Mixing = 'straightAlpha' | 'truncate';

export const mixing = choice<Mixing>('straightAlpha', 'truncate');

/** A stand-in for `target` whose properties mix that way, those that it applies to. */
export function withMixing(target: object, way: Mixing): Animatable {
  return {
    animatedProperty(name) {
      const channel = openChannel(target, name);
      return { ...channel, type: { ...channel.type, mix: mixOf(channel.type, way) } };
    },
  };
}

function mixOf({ mix }: ValueType<unknown, unknown>, way: Mixing): ValueType['mix'] {
  if (!mix) return undefined;
  return (from, to, progress) => {
    if (way === 'straightAlpha' && isColor(from) && isColor(to)) {
      const mixed = (key: keyof Color, max: number): number => clamp(lerp(from[key], to[key], progress), 0, max);
      return { r: mixed('r', 255), g: mixed('g', 255), b: mixed('b', 255), a: mixed('a', 1) };
    }
    const value = mix(from, to, progress);
    return way === 'truncate' && typeof value === 'number' ? Math.trunc(value) : value;
  };
}

const isColor = (value: unknown): value is Color => typeof value === 'object' && value !== null && 'r' in value;
