import type { Actor } from '../actors/actor.ts';
import { InputError } from '../errors/errors.ts';
import type { Ticks } from '../time/ticks.ts';
import { sameRect, type Point, type Rect, type Size } from '../values/geometry.ts';
import { checkSpace, ChildView } from './child-view.ts';
import { fitInSpace } from './fit.ts';
import { FixedLayout, fixedSpace, plainBox } from './fixed-layout.ts';
import type { Glide } from './glide.ts';
import type { LayoutContainer } from './layout-manager.ts';
import { layoutOf, type SceneLayout } from './scene-layout.ts';
import type { PreferredSize, TextDirection } from './size-request.ts';

/** How many boxes may each need the next. Each takes several calls, and all must fit on the stack. */
const MAX_CHAIN = 500;

/**
 * An actor's box, worked out when it is asked for: the space from its parent, then its constraints, margins and
 * alignment. Each box asks for those that it needs, so the order of the tree does not matter. Only the methods named
 * `current...` sync the scene.
 */
export class LayoutNode {
  readonly view: ChildView;
  readonly madeAt: Ticks;
  glide: Glide | undefined;
  readonly #actor: Actor;
  readonly #scene: SceneLayout;
  #goal!: Rect;
  #box!: Rect;
  /** The scene's version when the box was last found right; -1 if the actor itself has changed since. */
  #checkedAt = -1;
  #wasFree = false;
  /** The longest chain of boxes that starts with this one. Kept, so that the limit holds whichever is placed first. */
  #chain = 1;
  /** What its layout last placed the children for. */
  #arranged: (Size & { direction: TextDirection }) | undefined;
  /** The nodes, such as a clone's, whose content was measured by looking at this one. */
  #dependants: Set<LayoutNode> | undefined;
  #isDependant = false;

  constructor(actor: Actor) {
    this.#actor = actor;
    this.#scene = layoutOf(actor.scope);
    this.view = new ChildView(actor);
    this.madeAt = actor.scope.clock.now;
  }

  /** It stays the same object until it changes. */
  get box(): Rect {
    this.#noteDependant();
    const isRight = this.#checkedAt === this.#scene.version || (this.#checkedAt >= 0 && this.#wasFree && this.isFree);
    if (!isRight) this.#place();
    const { asking } = this.#scene;
    if (asking) asking.#chain = Math.max(asking.#chain, this.#chain + 1);
    return this.#box;
  }

  /** Where the box ends up, if a change of allocation is being animated. */
  get goal(): Rect {
    void this.box;
    return this.#goal;
  }

  /** Whether no layout and no constraint has a say in its box. */
  get isFree(): boolean {
    return !this.#isManaged && this.#actor.values.constraints.length === 0;
  }

  get textDirection(): TextDirection {
    return this.#actor.values.textDirection ?? this.#actor.parent?.layoutNode.textDirection ?? 'ltr';
  }

  /** What it asks for with unlimited room, margins included. */
  preferredSize(): PreferredSize {
    this.#noteDependant();
    return this.view.preferredSize();
  }

  /** The box at the clock's time. */
  currentBox(): Rect {
    const { childList, values, scope } = this.#actor;
    const standsAlone = this.#syncAlone() && !this.#isDependant;
    const isSized = values.width !== null && values.height !== null;
    if (!standsAlone || (!isSized && (childList.first || values.layout || values.requestMode)))
      scope.clock.moving.syncAll();
    return this.box;
  }

  /** The `x` and `y` that would hold it where it is at the clock's time. */
  currentPosition(): Point {
    const { values } = this.#actor;
    if (this.#syncAlone()) return { x: values.x ?? 0, y: values.y ?? 0 };
    const { x, y } = this.currentBox();
    return { x: x - values.marginLeft, y: y - values.marginTop };
  }

  /** Forgets its size and place, and those of all that may depend on them. */
  invalidate(): void {
    this.#scene.version++;
    this.#forget();
    for (let above = this.#actor.parent; above; above = above.parent) {
      const node = above.layoutNode;
      node.#arranged = undefined;
      if (node.view.isSealed) break;
      node.#forget();
    }
  }

  /** Forgets its place alone. */
  moved(): void {
    this.#scene.version++;
    this.#checkedAt = -1;
  }

  asContainer(): LayoutContainer {
    const [actor, { requestMode }] = [this.#actor, this.view];
    const children = actor.children.filter(({ values }) => values.visible).map(({ layoutNode }) => layoutNode.view);
    return { actor, children, requestMode, textDirection: this.textDirection };
  }

  /** Measures the actor's own content, which comes to depend on each node that it looks at. */
  tracking<T>(measure: () => T): T {
    const outer = this.#scene.measuring;
    this.#scene.measuring = this;
    try {
      return measure();
    } finally {
      this.#scene.measuring = outer;
    }
  }

  get #isManaged(): boolean {
    const layout = this.#actor.parent?.values.layout;
    return Boolean(layout) && layout!.allocate !== FixedLayout.prototype.allocate;
  }

  /** Syncs the actor and its parent, and tells whether no other actor can move it. */
  #syncAlone(): boolean {
    this.#actor.drivers.sync();
    this.#actor.parent?.drivers.sync();
    return this.isFree && !this.glide;
  }

  #noteDependant(): void {
    const { measuring } = this.#scene;
    if (!measuring || measuring === this) return;
    this.#actor.scope.clock.moving.syncAll();
    (this.#dependants ??= new Set()).add(measuring);
    measuring.#isDependant = true;
  }

  #forget(): void {
    const dependants = this.#dependants;
    this.#checkedAt = -1;
    this.#arranged = this.#dependants = undefined;
    this.view.forget();
    if (dependants) for (const node of dependants) node.invalidate();
  }

  #place(): void {
    const plain = this.isFree ? plainBox(this.#actor) : undefined;
    this.#chain = 1;
    this.#goal = plain ?? this.#workOutGoal();
    const box = this.glide?.towards(this.#goal) ?? this.#goal;
    if (!this.#box || !sameRect(box, this.#box)) this.#box = box;
    this.#checkedAt = this.#scene.version;
    this.#wasFree = this.isFree;
  }

  #workOutGoal(): Rect {
    const { placing, asking } = this.#scene;
    if (placing.has(this)) {
      const waiting = [...placing].map((node) => node.#actor);
      const cycle = [...waiting.slice(waiting.indexOf(this.#actor)), this.#actor].join(', which needs ');
      throw new InputError(
        `boxes depend on each other in a cycle: ${cycle} (remove or disable one of the constraints)`,
      );
    }
    if (placing.size === MAX_CHAIN) throw chainTooLong([...placing][0].#actor);
    placing.add(this);
    this.#scene.asking = this;
    try {
      const goal = fitInSpace(this.view, this.#constrained(this.#space()), this.textDirection);
      if (this.#chain > MAX_CHAIN) throw chainTooLong(this.#actor);
      return goal;
    } finally {
      placing.delete(this);
      this.#scene.asking = asking;
    }
  }

  #space(): Rect {
    if (!this.#isManaged) return fixedSpace(this.view);
    this.#actor.parent!.layoutNode.#arrange();
    return this.view.space ?? fixedSpace(this.view);
  }

  #constrained(given: Rect): Rect {
    const actor = this.#actor;
    let space = given;
    for (const constraint of actor.values.constraints) {
      if (!constraint.values.enabled) continue;
      space = checkSpace(constraint.constrain(space, { actor, boxOf }), actor, constraint);
    }
    return space;
  }

  #arrange(): void {
    const [{ width, height }, direction, last] = [this.box, this.textDirection, this.#arranged];
    if (last?.width === width && last.height === height && last.direction === direction) return;
    for (const child of this.#actor.children) child.layoutNode.view.space = undefined;
    this.#actor.values.layout!.allocate(this.asContainer(), { width, height });
    this.#arranged = { width, height, direction };
  }
}

const chainTooLong = (actor: Actor): InputError =>
  new InputError(
    `${actor} starts a chain of more than ${MAX_CHAIN} boxes that each depend on the next, expected at most ${MAX_CHAIN} ` +
      '(constrain the actors to one source, or give their parent a layout)',
  );

const boxOf = (source: Actor): Rect => source.layoutNode.box;
