import type { Item } from '../paint/display-list.ts';

/** CSS's `mix-blend-mode`s. */
export const BLEND_MODES = [
  'normal',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
  'plus-lighter',
] as const;

/** How an actor's colours are mixed with those behind it. */
export type BlendMode = (typeof BLEND_MODES)[number];

/** Whether an item mixes with what lies behind it, and so would look different if it were drawn apart. */
export function readsBackdrop(item: Item): boolean {
  if (item.kind === 'filter') return item.filter.kind === 'blend' && item.filter.mode !== 'normal';
  return item.kind === 'group' && item.opacity >= 1 && item.items.some(readsBackdrop);
}

/** Items as one picture, laid on the backdrop in a mode. Blending among them sees nothing outside. */
export const blended = (items: readonly Item[], mode: BlendMode, opacity = 1): Item => ({
  kind: 'filter',
  opacity,
  filter: { kind: 'blend', mode },
  items,
});
