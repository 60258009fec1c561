export type InputEvents = Record<never, never>;

export const INPUT_EVENTS: readonly (keyof InputEvents)[] = [];
