import type { Scope } from '../scene/scope.ts';
import { AllocationWatch } from './allocation-watch.ts';
import type { LayoutNode } from './layout-node.ts';

/** What the layout nodes of one scene share. */
export class SceneLayout {
  /** Goes up whenever anything that a box may depend on changes. */
  version = 0;
  /** The node whose own content is being measured, and which so depends on any other that it looks at. */
  measuring: LayoutNode | undefined;
  /** The nodes whose boxes are being worked out, each waiting for the next. */
  readonly placing = new Set<LayoutNode>();
  /** The last of those, which waits for none. */
  asking: LayoutNode | undefined;
  readonly watch: AllocationWatch;

  constructor({ clock }: Scope) {
    this.watch = clock.witness = new AllocationWatch(clock, this);
  }
}

const layouts = new WeakMap<Scope, SceneLayout>();

export function layoutOf(scope: Scope): SceneLayout {
  if (!layouts.has(scope)) layouts.set(scope, new SceneLayout(scope));
  return layouts.get(scope)!;
}
