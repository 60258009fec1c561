import type { Actor } from '../actors/actor.ts';
import { InputError } from '../errors/errors.ts';
import type { Rect, Size } from '../values/geometry.ts';

/** An actor's box: where its position says, and as large as its size, its content or its children ask. */
export class LayoutNode {
  readonly #actor: Actor;
  #box: Rect | undefined;

  constructor(actor: Actor) {
    this.#actor = actor;
  }

  /** The box, in a scene that is synced. It stays the same object until something that it depends on changes. */
  get box(): Rect {
    if (this.#box) return this.#box;
    const { x, y, width, height } = this.#actor.values;
    const natural = width !== null && height !== null ? { width, height } : this.#measure(width, height);
    return (this.#box = { x: x ?? 0, y: y ?? 0, width: width ?? natural.width, height: height ?? natural.height });
  }

  /** The box at the clock's time. */
  currentBox(): Rect {
    if (this.#actor.childList.first) this.#actor.scope.clock.moving.syncAll();
    else this.#actor.drivers.sync();
    return this.box;
  }

  invalidate(): void {
    for (let actor: Actor | null = this.#actor; actor; actor = actor.parent) actor.layoutNode.#box = undefined;
  }

  #measure(width: number | null, height: number | null): Size {
    try {
      const content = this.#actor.measureContent(width, height);
      if (content) return content;
    } catch (error) {
      throw InputError.at(this.#actor, error);
    }
    const extent = { width: 0, height: 0 };
    for (const child of this.#actor.children) {
      if (!child.values.visible) continue;
      const { box } = child.layoutNode;
      extent.width = Math.max(extent.width, box.x + box.width);
      extent.height = Math.max(extent.height, box.y + box.height);
    }
    return extent;
  }
}
