import { readEasingState, type EasingState } from '../animation/easing-state.ts';
import { InputError } from '../errors/errors.ts';
import { choice, length, record } from '../values/types.ts';
import { isRecord, type ValueType } from '../values/value-type.ts';

/** The space that an actor keeps clear on each side, in pixels. */
export interface Margin {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

export type MarginInput = Partial<Margin> | number | readonly number[];

const sides = record<Margin, Margin>('margin', { top: length, right: length, bottom: length, left: length });

export const margin: ValueType<Margin, MarginInput> = {
  ...sides,
  expected: 'a number, one to four as in CSS, or { top, right, bottom, left }, each 0 or more',
  schema: {
    anyOf: [length.schema, { type: 'array', items: length.schema, minItems: 1, maxItems: 4 }, { type: 'object' }],
  },
  read(input) {
    if (isRecord(input)) {
      const all = { top: 0, right: 0, bottom: 0, left: 0, ...input };
      return Object.keys(all).length === 4 ? sides.read(all) : undefined;
    }
    const [top, right = top, bottom = top, left = right, ...rest]: unknown[] = Array.isArray(input) ? input : [input];
    return sides.read([top, right, bottom, left, ...rest]);
  },
};

export const align = choice('fill', 'start', 'center', 'end');

/** Only the parent's layout knows what belongs in it, so that checks it. */
export const layoutData: ValueType<Readonly<Record<string, unknown>>> = {
  name: 'layout data',
  expected: "an object of options for the parent's layout",
  schema: { type: 'object' },
  read: (input) => (isRecord(input) ? Object.freeze({ ...input }) : undefined),
};

export const easingState: ValueType<EasingState, Partial<EasingState> | number> = {
  name: 'easing state',
  expected: 'milliseconds, or { duration, easing, delay }',
  schema: { type: ['number', 'object'] },
  read(input) {
    const state = typeof input === 'number' ? { duration: input } : input;
    if (!isRecord(state) || Object.keys(state).some((key) => !['duration', 'easing', 'delay'].includes(key))) return;
    try {
      return readEasingState(state, 'layoutEasing');
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  },
};
