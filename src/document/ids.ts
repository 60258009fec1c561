import { MAX_NESTING } from './limits.ts';
import type { Node } from './node.ts';
import type { Problems } from './problems.ts';

interface Entry {
  readonly node: Node;
  readonly build: () => object | undefined;
  state: 'declared' | 'building' | 'built';
  object?: object;
}

/** The objects of one document. Each is built once, when it is first needed, so an id may be used before its definition. */
export class Ids {
  readonly #problems: Problems;
  readonly #byId = new Map<string, Entry>();
  readonly #byNode = new Map<Node, Entry>();
  #depth = 0;

  constructor(problems: Problems) {
    this.#problems = problems;
  }

  /** Says how to build the object that `node` describes, and files it under its `id` if it has one. */
  declare(node: Node, build: Entry['build'], id = node.get('id')): void {
    if (this.#byNode.has(node)) return;
    const entry: Entry = { node, build, state: 'declared' };
    this.#byNode.set(node, entry);
    if (!id) return;
    if (!id.string) return this.#problems.expected(id, 'a name');
    const first = this.#byId.get(id.string);
    if (first) return this.#problems.expected(id, `an id of its own (${first.node.origin.path} has this one)`);
    this.#byId.set(id.string, entry);
  }

  /** Every id declared. */
  get names(): Iterable<string> {
    return this.#byId.keys();
  }

  has(id: string): boolean {
    return this.#byId.has(id);
  }

  /** The ids of the objects built so far that pass a test. */
  namesWhere(test: (object: object) => boolean): string[] {
    return [...this.#byId].filter(([, { object }]) => object && test(object)).map(([id]) => id);
  }

  /** The object that a declared node describes, or that an id names; `undefined` if building it met a problem. */
  objectOf(node: Node): object | undefined {
    const entry = node.string === undefined ? this.#byNode.get(node) : this.#byId.get(node.string);
    if (entry?.state === 'building') return this.#problems.expected(node, 'an object that does not depend on this one');
    if (entry?.state === 'declared') {
      if (this.#depth === MAX_NESTING) {
        return this.#problems.report(
          node,
          `is too deep, expected at most ${MAX_NESTING} objects that each need the next`,
        );
      }
      entry.state = 'building';
      this.#depth++;
      entry.object = entry.build();
      this.#depth--;
      entry.state = 'built';
    }
    return entry?.object;
  }
}
