import { InputError } from '../errors/errors.ts';
import type { Actor } from './actor.ts';

/** Far deeper than any design, and shallow enough for recursion over the tree. */
export const MAX_DEPTH = 256;

/** How many actors one tree may hold. A loop that adds them for ever gets here long before memory runs out. */
export const MAX_ACTORS = 100_000;

/** An actor's place in the tree. Siblings are linked, so adding, removing and restacking take constant time. */
export class ChildList {
  parent: Actor | null = null;
  previous: Actor | null = null;
  next: Actor | null = null;
  first: Actor | null = null;
  last: Actor | null = null;
  readonly #owner: Actor;
  #snapshot: readonly Actor[] | undefined;
  #descendants = 0;

  constructor(owner: Actor) {
    this.#owner = owner;
  }

  /** How many actors there are below the owner, at any depth. */
  get descendants(): number {
    return this.#descendants;
  }

  toArray(): readonly Actor[] {
    if (this.#snapshot) return this.#snapshot;
    const children: Actor[] = [];
    for (let child = this.first; child; child = child.childList.next) children.push(child);
    return (this.#snapshot = Object.freeze(children));
  }

  /** The child just in front of another. */
  after(child: Actor): Actor | null {
    this.#expectChild(child);
    return child.childList.next;
  }

  /** The children from back to front as they are painted, in a scene that is synced. */
  paintOrder(): readonly Actor[] {
    const children = this.toArray();
    return this.#owner.values.sortByDepth ? children.toSorted((a, b) => a.values.z - b.values.z) : children;
  }

  /** Puts `child` just behind `before`, or in front of all. Events come once the tree is whole again. */
  insert(child: Actor, before: Actor | null): void {
    if (before) this.#expectChild(before);
    if (child === before) return;
    const [owner, previous] = [this.#owner, child.parent];
    if (previous !== owner) this.#checkAdoption(child);
    if (previous) previous.childList.#unlink(child);
    this.#link(before ? before.childList.previous : this.last, child);
    this.#link(child, before);
    child.childList.parent = owner;
    this.#grow(1 + child.childList.#descendants);
    child.layoutNode.invalidate();
    this.#changed();
    if (previous === owner) return;
    if (child.showOnSetParent && !child.visible) child.visible = true;
    previous?.emit('childRemoved', child);
    child.emit('parentChanged', previous);
    owner.emit('childAdded', child);
  }

  remove(child: Actor): void {
    this.#unlink(child);
    child.layoutNode.invalidate();
    this.#owner.emit('childRemoved', child);
    child.emit('parentChanged', this.#owner);
  }

  #unlink(child: Actor): void {
    const links = child.childList;
    this.#link(links.previous, links.next);
    links.parent = links.previous = links.next = null;
    this.#grow(-1 - links.#descendants);
    this.#changed();
  }

  #grow(count: number): void {
    for (let above: Actor | null = this.#owner; above; above = above.childList.parent)
      above.childList.#descendants += count;
  }

  #link(behind: Actor | null, inFront: Actor | null): void {
    if (behind) behind.childList.next = inFront;
    else this.first = inFront;
    if (inFront) inFront.childList.previous = behind;
    else this.last = behind;
  }

  #changed(): void {
    this.#snapshot = undefined;
    this.#owner.layoutNode.invalidate();
  }

  #expectChild(actor: Actor): void {
    if (actor.parent !== this.#owner) throw new InputError(`${actor} is not a child of ${this.#owner}`);
  }

  #checkAdoption(child: Actor): void {
    const refuse = (reason: string): never => {
      throw new InputError(`${child} cannot be added to ${this.#owner}: ${reason}`);
    };
    if (child.scope !== this.#owner.scope) refuse('it belongs to another run of a scene (make it inside play())');
    if (child.isDestroyed || this.#owner.isDestroyed) refuse(`${child.isDestroyed ? 'it' : 'that'} has been destroyed`);
    if (child.stage === child) refuse('a stage has no parent');
    if (child.contains(this.#owner)) refuse('it would be inside itself');
    let depth = heightOf(child);
    let root = this.#owner;
    for (depth++; root.parent; root = root.parent) depth++;
    if (depth > MAX_DEPTH) refuse(`actors would be nested more than ${MAX_DEPTH} deep`);
    if (root.childList.#descendants + child.childList.#descendants >= MAX_ACTORS && !root.contains(child))
      refuse(`there would be more than ${MAX_ACTORS} actors (destroy those that are no longer seen)`);
  }
}

const heightOf = (actor: Actor): number =>
  1 + (actor.childList.first ? actor.children.reduce((most, child) => Math.max(most, heightOf(child)), 0) : 0);
