import type { Actor } from './actor.ts';

/** What an actor tells of its place in the tree. */
export interface TreeEvents {
  childAdded: [child: Actor];
  childRemoved: [child: Actor];
  /** It has been added, removed or moved to another parent. */
  parentChanged: [previous: Actor | null];
  /** `destroy()` was called on it or on an ancestor. It is still in the tree. */
  destroy: [];
}

export const TREE_EVENTS: readonly (keyof TreeEvents)[] = ['childAdded', 'childRemoved', 'parentChanged', 'destroy'];
