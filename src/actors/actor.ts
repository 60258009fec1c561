import type { AnimatedInputs } from '../animation/property-transition.ts';
import { animate, animationOf, detachAnimation, type AnimateOptions } from '../choreography/animate.ts';
import type { Animation } from '../choreography/animation.ts';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import { expectShown } from '../input/holder.ts';
import { INPUT_EVENTS, type InputEvents } from '../input/input-events.ts';
import { LAYOUT_EVENTS, type LayoutEvents } from '../layout/layout-events.ts';
import { LayoutNode } from '../layout/layout-node.ts';
import type { Painter } from '../paint/painter.ts';
import { OBJECT_EVENTS, type ObjectEvents } from '../properties/object-events.ts';
import { PropertyObject } from '../properties/property-object.ts';
import type { StoredProperty } from '../properties/property.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Color, ColorInput } from '../values/color.ts';
import type { Point, Rect, Size } from '../values/geometry.ts';
import { integerIn, point, type PointInput, type SizeInput } from '../values/types.ts';
import { readValue } from '../values/value-type.ts';
import { ACTOR_PROPERTIES } from './actor-properties.ts';
import { point3d } from './center.ts';
import { ChildList } from './child-list.ts';
import { Placement } from './placement.ts';
import type { Stage } from './stage.ts';
import { TREE_EVENTS, type TreeEvents } from './tree-events.ts';

/** Properties that read back in a narrower form than they may be written in. */
export interface Actor {
  get x(): number;
  set x(value: number | null);
  get y(): number;
  set y(value: number | null);
  get width(): number;
  set width(value: number | null);
  get height(): number;
  set height(value: number | null);
  get position(): Point;
  set position(value: PointInput);
  get size(): Size;
  set size(value: SizeInput);
  get pivot(): Point;
  set pivot(value: PointInput | number);
  get scale(): Point;
  set scale(value: PointInput | number);
  get anchor(): Point;
  set anchor(value: PointInput | number);
  get background(): Color;
  set background(value: ColorInput);
}

/** A node of the scene: a box in its parent, with a transform, an opacity, and children that paint over it. */
export class Actor extends withProperties(PropertyObject, 'Actor', ACTOR_PROPERTIES) {
  /** @internal */
  static override readonly eventNames = [...OBJECT_EVENTS, ...TREE_EVENTS, ...LAYOUT_EVENTS, ...INPUT_EVENTS];
  declare readonly $events: ObjectEvents & TreeEvents & LayoutEvents & InputEvents;
  /** @internal */
  readonly childList: ChildList = new ChildList(this);
  /** @internal */
  readonly layoutNode: LayoutNode = new LayoutNode(this);
  /** @internal */
  readonly placement: Placement = new Placement(this);
  /** @internal For an actor that a file describes, its `file:line:column` there. */
  whereWritten: (() => string) | undefined;
  #life: 'alive' | 'ending' | 'destroyed' = 'alive';
  #isCheckDue = false;

  constructor(properties?: Partial<Actor['$inputs']>) {
    super(properties);
    this.#checkAssetsSoon();
  }

  /** The actor that holds it. */
  get parent(): Actor | null {
    return this.childList.parent;
  }

  /** From back to front. The list is a snapshot, so the tree may be changed while going through it. */
  get children(): readonly Actor[] {
    return this.childList.toArray();
  }

  /** The child at the back. */
  get firstChild(): Actor | null {
    return this.childList.first;
  }

  /** The child in front. */
  get lastChild(): Actor | null {
    return this.childList.last;
  }

  /** The sibling just behind it. */
  get previousSibling(): Actor | null {
    return this.childList.previous;
  }

  /** The sibling just in front of it. */
  get nextSibling(): Actor | null {
    return this.childList.next;
  }

  /** The stage that it is on. */
  get stage(): Stage | null {
    return this.parent?.stage ?? null;
  }

  /** Whether it is on a stage, and it and all its ancestors are visible. */
  get isShown(): boolean {
    return this.visible && (this.parent ? this.parent.isShown : this.stage !== null);
  }

  /** Whether `destroy()` was called on it or on an ancestor. */
  get isDestroyed(): boolean {
    return this.#life === 'destroyed';
  }

  /** Whether it is reactive, and the pointer is over it or one of its reactive descendants. */
  get isHovered(): boolean {
    return this.stage?.seat.pointerState.isOver(this) ?? false;
  }

  /** Whether key events go to it. */
  get hasKeyFocus(): boolean {
    return this.stage?.keyFocus === this;
  }

  /** Takes the key focus. It must be shown. */
  grabKeyFocus(): void {
    expectShown(this, 'the key focus');
    this.stage!.keyFocus = this;
  }

  /** Its box in its parent, after layout and before any transform. */
  get allocation(): Rect {
    return this.layoutNode.currentBox();
  }

  /** Puts an actor in front of the other children, taking it from any parent that it had. Returns that actor. */
  add<Child extends Actor>(child: Child, ...more: Actor[]): Child {
    for (const actor of [child, ...more]) this.insert(actor, null);
    return child;
  }

  /** Puts an actor at an index among the children, or just behind one of them; null means in front of all. */
  insert<Child extends Actor>(child: Child, place: number | Actor | null): Child {
    if (!(child instanceof Actor)) {
      throw new InputError(`${this} was given ${quote(child)} as a child, expected an actor`);
    }
    if (typeof place === 'number') readValue(integerIn(0), place, `${this}: the index of insert()`);
    const before = typeof place === 'number' ? this.children.filter((other) => other !== child)[place] : place;
    this.childList.insert(child, before ?? null);
    return child;
  }

  /** Takes it out of its parent. It can be added again. */
  remove(): this {
    this.parent?.childList.remove(this);
    return this;
  }

  /** Puts another actor in its place, and takes it out. */
  replaceWith(other: Actor): this {
    if (!this.parent) throw new InputError(`${this} cannot be replaced, since it has no parent`);
    this.parent.insert(other, this);
    return other === this ? this : this.remove();
  }

  /** Takes out all of its children. */
  removeChildren(): this {
    for (const child of this.eachChild()) child.remove();
    return this;
  }

  /** Ends it and all below it for good: their animations stop, and they leave the tree. */
  destroy(): void {
    if (this.#life !== 'alive') return;
    this.#life = 'ending';
    this.emit('destroy');
    this.#life = 'destroyed';
    this.dispose();
    for (const child of this.eachChild()) child.destroy();
    this.remove();
  }

  /** Goes through the children that it has now, passing over any that leaves before its turn. */
  *eachChild({ reverse = false } = {}): Generator<Actor, void> {
    for (const child of reverse ? this.children.toReversed() : this.children) if (child.parent === this) yield child;
  }

  /** Moves it in front of a sibling, or of them all. */
  raise(sibling?: Actor): this {
    this.parent?.childList.insert(this, sibling ? this.parent.childList.after(sibling) : null);
    return this;
  }

  /** Moves it behind a sibling, or behind them all. */
  lower(sibling?: Actor): this {
    this.parent?.childList.insert(this, sibling ?? this.parent.children[0]);
    return this;
  }

  /** Whether an actor is this one, or lies below it in the tree. */
  contains(actor: Actor): boolean {
    for (let node: Actor | null = actor; node; node = node.parent) if (node === this) return true;
    return false;
  }

  /** The first actor with this id, among itself and all below it. */
  find(id: string): Actor | undefined {
    if (this.id === id) return this;
    for (const child of this.children) {
      const found = child.find(id);
      if (found) return found;
    }
    return undefined;
  }

  /** Clutter's `animate`: one Animation for the actor, into which a second call merges. `ease()` is usually simpler. */
  animate(properties: Partial<AnimatedInputs<this>>, options?: AnimateOptions<this> | number): Animation<this> {
    return animate(this, properties, options);
  }

  /** The animation that `animate()` has running. */
  get animation(): Animation | null {
    return animationOf(this);
  }

  /** Ends that animation where it is, without `completed`. */
  detachAnimation(): void {
    detachAnimation(this);
  }

  /** Where a point of its own is seen on the stage, after every transform and the perspective. */
  toStage(local: PointInput | (Point & { z: number })): Point {
    this.scope.clock.moving.syncAll();
    return this.placement.toStage(readValue(point3d, local, `${this}: the point of toStage()`));
  }

  /** The point of its plane that is seen at a point of the stage. Null if there is none, as when it is edge-on. */
  fromStage(seen: PointInput): Point | null {
    this.scope.clock.moving.syncAll();
    return this.placement.fromStage(readValue(point, seen, `${this}: the point of fromStage()`));
  }

  /** The size that its own content asks for, given the width and height that are set. Null if it has no content. */
  measureContent(_width: number | null, _height: number | null): Size | null {
    return this.values.content?.measure() ?? null;
  }

  /** Paints its own content, over its background and under its children. It must change nothing. */
  paintContent(_painter: Painter, _size: Size): void {}

  /** @internal Asks the host for all that it names, so that a missing or damaged file is met before the first frame. */
  checkAssets(): void {
    this.measureContent(this.values.width, this.values.height);
  }

  /** @internal The radius of its box's corners, which its background and its clip follow. */
  get cornerRadius(): number {
    return 0;
  }

  /** @internal Whether all of its own content is sure to lie within its box. */
  get staysInBox(): boolean {
    return this.paintContent === Actor.prototype.paintContent;
  }

  /** @internal */
  protected override changed({ name, type, affects }: StoredProperty): void {
    if (type.paths) this.#checkAssetsSoon();
    if (name === 'visible') this.stage?.seat.checkHolders();
    if (affects === 'layout') this.layoutNode.invalidate();
    else if (affects === 'transform') this.placement.invalidate();
  }

  #checkAssetsSoon(): void {
    if (!this.scope.isSurvey || this.#isCheckDue) return;
    this.#isCheckDue = true;
    this.scope.clock.defer(() => {
      this.#isCheckDue = false;
      try {
        if (!this.isDestroyed) this.scope.aside(0, () => this.checkAssets());
      } catch (error) {
        throw InputError.at(this, error);
      }
    });
  }
}
