import { resolveEasing, type Easing } from '../easing/easing.ts';
import { milliseconds } from '../time/timing.ts';
import { listOf } from '../values/object-types.ts';
import { choice, integerIn, pair, type PointInput } from '../values/types.ts';
import { checkKeys, readValue, type ValueType } from '../values/value-type.ts';
import type { Button, Modifier } from './events.ts';

/** How the pointer travels. Times are in milliseconds. */
export interface MoveOptions {
  /** By default 400, or a spring's own. With 0 it jumps. */
  duration?: number;
  /** By default `easeInOutCubic`. */
  easing?: Easing;
  /** The place on an actor to aim at, in fractions of its box. By default its centre. */
  at?: PointInput | number;
}

/** Which button is used, and with which keys held. */
export interface ButtonOptions {
  /** By default `left`. */
  button?: Button;
  modifiers?: readonly Modifier[];
}

/** How the pointer travels to a place and clicks there. */
export interface ClickOptions extends MoveOptions, ButtonOptions {
  /** For how many milliseconds the button stays down. By default 80. */
  hold?: number;
  /** How many clicks to make. By default 1. */
  count?: number;
}

type Checks = Readonly<Record<string, ValueType<unknown, unknown> | ((input: unknown, place: string) => unknown)>>;

export const button = choice<Button>('left', 'middle', 'right');
export const modifier = choice<Modifier>('Shift', 'Control', 'Alt', 'Meta');

// Methods and JSON steps check their options by the same tables.
export const SCROLL_CHECKS: Checks = { duration: milliseconds, easing: resolveEasing };
export const MOVE_CHECKS: Checks = { ...SCROLL_CHECKS, at: pair };
export const DRAG_CHECKS: Checks = { ...MOVE_CHECKS, button, modifiers: listOf(modifier) };
export const DOUBLE_CLICK_CHECKS: Checks = { ...DRAG_CHECKS, hold: milliseconds };
export const CLICK_CHECKS: Checks = { ...DOUBLE_CLICK_CHECKS, count: integerIn(1) };
export const TYPE_CHECKS: Checks = { gap: milliseconds };
export const KEY_CHECKS: Checks = { ...TYPE_CHECKS, count: integerIn(1) };

/** Throws for a bad option at the call, rather than when the task's turn comes. */
export function checkOptions(options: object, checks: Checks, place: string): void {
  checkKeys(options, Object.keys(checks), place);
  for (const [key, input] of Object.entries(options)) {
    const check = checks[key];
    if (input === undefined) continue;
    if (typeof check === 'function') check(input, `${place}: ${key}`);
    else readValue(check, input, `${place}: ${key}`);
  }
}
