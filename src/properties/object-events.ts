export type ObjectEvents = Record<never, never>;

export const OBJECT_EVENTS: readonly (keyof ObjectEvents)[] = [];
