/** Where a value was written: an offset into the file's text, and its path there, such as `actors[2].opacity`. */
export interface Origin {
  readonly offset: number;
  readonly path: string;
}

type Scalar = string | number | boolean | null;

/** JSON to make a node from. Nodes within it keep their own origin; `undefined` members are left out. */
export type Data = Scalar | Node | readonly Data[] | { readonly [key: string]: Data | undefined };

/**
 * A JSON value that remembers where it was written. Nodes never change: translating a file and filling in its
 * parameters derive new ones, so that an error found at any later step still points at what the user wrote.
 */
export class Node {
  readonly origin: Origin;
  readonly content: Scalar | readonly Node[] | ReadonlyMap<string, Node>;
  /** The parameter that the whole value came from. */
  readonly param: string | undefined;

  constructor(origin: Origin, content: Node['content'], param?: string) {
    this.origin = origin;
    this.content = content;
    this.param = param;
  }

  /** The text, if this is a string. */
  get string(): string | undefined {
    return typeof this.content === 'string' ? this.content : undefined;
  }

  /** The number, if this is one. */
  get number(): number | undefined {
    return typeof this.content === 'number' ? this.content : undefined;
  }

  /** The items, if this is a list. */
  get items(): readonly Node[] | undefined {
    return Array.isArray(this.content) ? this.content : undefined;
  }

  /** The members in the order written, if this is an object. */
  get members(): ReadonlyMap<string, Node> | undefined {
    return this.content instanceof Map ? this.content : undefined;
  }

  /** The items of a list, or the values of an object. */
  get children(): readonly Node[] {
    return this.items ?? [...(this.members?.values() ?? [])];
  }

  /** The value as plain JSON. */
  get value(): unknown {
    const { items, members } = this;
    if (members) return Object.fromEntries([...members].map(([key, member]) => [key, member.value]));
    return items ? items.map((item) => item.value) : this.content;
  }

  /** An object's member. */
  get(key: string): Node | undefined {
    return this.members?.get(key);
  }

  /** This object less some members. */
  without(...keys: string[]): Node {
    return new Node(this.origin, new Map([...(this.members ?? [])].filter(([key]) => !keys.includes(key))));
  }

  /** A node for `data` that counts as written here. */
  derive(data: Data, param?: string): Node {
    if (data instanceof Node) return data;
    if (typeof data !== 'object' || data === null) return new Node(this.origin, data, param);
    if (Array.isArray(data)) {
      const items = data.map((item: Data) => this.derive(item));
      return new Node(this.origin, items, param);
    }
    const members = new Map<string, Node>();
    for (const [key, member] of Object.entries(data)) if (member !== undefined) members.set(key, this.derive(member));
    return new Node(this.origin, members, param);
  }
}
