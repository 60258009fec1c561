import type { Filter } from '../paint/filter.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Color, ColorInput } from '../values/color.ts';
import { lerp } from '../values/geometry.ts';
import { color, fraction, numberIn, record } from '../values/types.ts';
import type { ValueType } from '../values/value-type.ts';
import { Effect } from './effect.ts';

const CHANNELS = ['r', 'g', 'b'] as const;

/** The share of each channel in a colour's grey, by BT.601. */
const LUMA = [0.299, 0.587, 0.114, 0];

/** Moves each channel `amount` of the way to the pixel's grey times that channel's gain. */
function towardsGrey(gains: readonly number[], amount: number): Filter | null {
  if (amount === 0) return null;
  const rows = gains.map((gain, row) =>
    LUMA.map((share, column) => lerp(Number(row === column), gain * share, amount)),
  );
  return { kind: 'color', rows };
}

export interface ColorizeEffect {
  get tint(): Color;
  set tint(value: ColorInput);
}

/** Turns an actor into shades of one colour. */
export class ColorizeEffect extends withProperties(Effect, 'ColorizeEffect', {
  tint: { type: color, default: '#fc9', doc: 'What white becomes. Its alpha is the strength of the effect.' },
}) {
  /** @internal */
  override filter(): Filter | null {
    const { tint } = this.values;
    const gains = CHANNELS.map((channel) => tint[channel] / 255);
    return towardsGrey(gains, tint.a);
  }
}

/** Drains an actor's colour. */
export class DesaturateEffect extends withProperties(Effect, 'DesaturateEffect', {
  factor: { type: fraction, default: 1, doc: 'From 0, unchanged, to 1, grey.' },
}) {
  /** @internal */
  override filter(): Filter | null {
    return towardsGrey([1, 1, 1], this.values.factor);
  }
}

type Levels = Omit<Color, 'a'>;
type LevelsInput = number | Levels | readonly [r: number, g: number, b: number];

const level = numberIn(-1, 1);
const perChannel = record<Levels, LevelsInput>('levels', { r: level, g: level, b: level });
const levels: ValueType<Levels, LevelsInput> = {
  ...perChannel,
  expected: `-1 to 1, or one such number for each channel as ${perChannel.expected}`,
  schema: { anyOf: [level.schema, perChannel.schema] },
  read: (input) => perChannel.read(typeof input === 'number' ? [input, input, input] : input),
};

/** Steep enough to part neighbouring levels, and far from the limits of a float. */
const MAX_SLOPE = 1024;

export interface BrightnessContrastEffect {
  get brightness(): Levels;
  set brightness(value: LevelsInput);
  get contrast(): Levels;
  set contrast(value: LevelsInput);
}

/** Changes an actor's brightness, and then its contrast. */
export class BrightnessContrastEffect extends withProperties(Effect, 'BrightnessContrastEffect', {
  brightness: { type: levels, default: 0, doc: 'From -1, black, through 0, unchanged, to 1, white.' },
  contrast: { type: levels, default: 0, doc: 'From -1, flat grey, through 0, unchanged, to 1, all or nothing.' },
}) {
  /** @internal */
  override filter(): Filter | null {
    const { brightness, contrast } = this.values;
    if (CHANNELS.every((channel) => brightness[channel] === 0 && contrast[channel] === 0)) return null;
    const rows = CHANNELS.map((channel, row) => {
      const slope = Math.min(Math.tan(((contrast[channel] + 1) * Math.PI) / 4), MAX_SLOPE);
      const gain = (1 - Math.abs(brightness[channel])) * slope;
      const lift = (Math.max(brightness[channel], 0) - 0.5) * slope + 0.5;
      return [0, 0, 0, lift].with(row, gain);
    });
    return { kind: 'color', rows };
  }
}
