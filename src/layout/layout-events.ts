export type LayoutEvents = Record<never, never>;

export const LAYOUT_EVENTS: readonly (keyof LayoutEvents)[] = [];
