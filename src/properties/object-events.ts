/** What every actor and attachment tells of its properties and their transitions. */
export interface ObjectEvents {
  /** A property has been set to a new value. An animated one is told of at each frame, and when it comes to rest. */
  notify: [property: string];
  /** A named transition has finished, or was stopped, removed or taken over. An implicit one has its property's name. */
  transitionStopped: [name: string, finished: boolean];
  /** The last named transition that was under way has ended, other than by being removed. */
  transitionsCompleted: [];
}

export const OBJECT_EVENTS: readonly (keyof ObjectEvents)[] = ['notify', 'transitionStopped', 'transitionsCompleted'];
