import type { EasingState } from './easing-state.ts';
import { PropertyTransition } from './property-transition.ts';
import type { TransitionSet } from './transition-set.ts';

/** What a setter starts under an easing state. */
class ImplicitTransition extends PropertyTransition {}

/**
 * Takes a property from its present value to a new one. As in Clutter, a tween that is under way is aimed afresh and
 * rewound: it stays the same transition, and does not wait out a delay again.
 */
export function tween(
  transitions: TransitionSet,
  change: { target: object; property: string; from: unknown; to: unknown },
  state: EasingState,
): void {
  const running = transitions.get(change.property);
  if (running instanceof ImplicitTransition && running.transport.isRunning) {
    Object.assign(running, { from: change.from, to: change.to, easing: state.easing, duration: state.duration });
    running.rewind();
    return;
  }
  const transition = new ImplicitTransition({ ...change, ...state, removeOnComplete: true });
  transitions.put(change.property, transition);
}
