import { didYouMean, quote } from '../../errors/phrases.ts';
import { MAX_ACTOR_DEPTH } from '../limits.ts';
import type { Node } from '../node.ts';
import type { Problems } from '../problems.ts';
import type { ClutterClass, ClutterProperty, Draft, RenamedProperty } from './clutter-class.ts';

type Kind = ClutterClass['kind'];

const NOUNS: Record<Kind, string> = {
  stage: 'a stage',
  actor: 'an actor',
  animation: 'a timeline or another animation',
  value: 'an object that is neither an actor nor an animation',
};

/** What every object may have besides its class's properties. */
const COMMON_KEYS = ['id', 'type', 'type_func', 'is-default'];

/** The state of one file's translation, and what a ClutterClass may ask of it. */
export class Translator {
  readonly problems: Problems;
  readonly #classes: ReadonlyMap<string, ClutterClass>;
  readonly #warn: (message: string) => void;
  readonly #definitions = new Map<string, Node>();
  readonly #childIds = new Set<string>();
  readonly #translated = new Set<Node>();
  readonly #animations: Node[] = [];
  readonly #offstage: Node[] = [];
  readonly #references = new Map<Node, Node>();
  #depth = 0;

  constructor(
    root: Node,
    classes: ReadonlyMap<string, ClutterClass>,
    problems: Problems,
    warn: (text: string) => void,
  ) {
    this.problems = problems;
    this.#classes = classes;
    this.#warn = warn;
    this.#index(root);
  }

  /** The animations met so far, in the file's order. */
  get animations(): Node[] {
    return this.#animations.toSorted((a, b) => a.origin.offset - b.origin.offset);
  }

  /** The actors that were defined as a property's value, and so have no parent. */
  get offstage(): readonly Node[] {
    return this.#offstage;
  }

  /** Tells the user of something that does not stop the scene: `file:line:column: path predicate`. */
  warn(node: Node, predicate: string): void {
    this.#warn(`${this.problems.place(node)} ${predicate}`);
  }

  /** The class of a ClutterScript object. */
  classOf(node: Node): ClutterClass | undefined {
    if (!node.members) return this.problems.expected(node, 'an object with a "type"');
    const type = node.get('type') ?? node.get('type_func');
    if (!type) return this.problems.missing(node, 'type', 'a class such as "ClutterActor"');
    const name = className(type.string ?? '');
    const found = this.#classes.get(name);
    if (found) return found;
    // The common prefix would make every name look near.
    const hint = didYouMean(stem(name), [...this.#classes.keys()].map(stem)).replace('"', '"Clutter');
    return this.problems.expected(type, `a class that Kinora has${hint || ' (docs/clutter.md lists them)'}`);
  }

  /** The ClutterScript object that a value stands for: itself, or the one with that id anywhere in the file. */
  definition(node: Node): Node | undefined {
    if (node.string === undefined) return node.members ? node : this.problems.expected(node, 'an object or an id');
    const definition = this.#definitions.get(node.string);
    if (definition) this.#references.set(node, definition);
    return definition ?? this.problems.expectedName(node, this.#definitions.keys(), 'an id that this file defines');
  }

  /** Translates an object's properties. */
  draft(node: Node): Draft {
    const type = this.classOf(node);
    this.#translated.add(node);
    if (!type) return {};
    const draft: Draft = { ...type.initial, id: node.get('id') };
    for (const [key, value] of node.members ?? []) {
      const property = propertyOf(type, key);
      if (typeof property === 'function') property(value, draft, this);
      else if (property) this.#assign(draft, property, value);
      else if (key === 'signals') this.warn(value, 'is ignored: its handlers are C functions');
      else if (!COMMON_KEYS.includes(key)) {
        this.warn(value, `is ignored: Kinora knows no such property${didYouMean(key, Object.keys(type.properties))}`);
      }
    }
    type.finish?.(draft, node, this);
    return draft;
  }

  /**
   * Translates a property's value that is an object, inline or by id. An animation moves to `animations` and leaves
   * its id. A value is written out where it is first used, and named by its id after that. An actor stays where it is.
   * `implied` is the class of an inline object that names none.
   */
  object(node: Node, kind: Kind, implied?: string): Node | undefined {
    const isImplied = implied !== undefined && node.members && !node.get('type');
    const typed = isImplied ? node.derive({ type: implied, ...Object.fromEntries(node.members) }) : node;
    const definition = this.#definitionOfKind(typed, kind);
    if (!definition) return undefined;
    const id = definition.get('id')?.string ?? `script-${definition.origin.offset}`;
    if (this.#translated.has(definition)) return node.derive(id);
    if (kind === 'actor' || kind === 'stage') {
      if (node.members) this.#offstage.push(node.derive({ ...this.draft(definition), id, visible: false }));
      return node.derive(id);
    }
    if (kind === 'value') return definition.derive(this.draft(definition));
    this.#animations.push(definition.derive({ ...this.draft(definition), id }));
    return node.derive(id);
  }

  /** The same for a list of objects. */
  objects(node: Node, kind: Kind): Node[] | undefined {
    return node.items?.flatMap((item) => this.object(item, kind) ?? []) ?? this.problems.expected(node, 'a list');
  }

  /** Translates an item of `children`, inline or by id, in place. */
  child(node: Node): Node | undefined {
    const definition = this.#definitionOfKind(node, 'actor');
    if (!definition) return undefined;
    if (this.#translated.has(definition)) return this.problems.expected(node, 'an actor that has no parent yet');
    if (this.#depth > MAX_ACTOR_DEPTH) {
      this.problems.report(node, `is nested too deep, expected at most ${MAX_ACTOR_DEPTH} levels of actors`);
      this.problems.throwIfAny();
    }
    this.#depth++;
    const draft = this.draft(definition);
    this.#depth--;
    return definition.derive(draft);
  }

  /** How the property that an animation names is spelt in a JSON scene. `target` is an object's id. */
  animated(target: Node, name: Node): RenamedProperty | undefined {
    const definition = this.definition(target);
    const type = definition && this.classOf(definition);
    if (!type) return undefined;
    const property = propertyOf(type, name.string ?? '');
    if (typeof property === 'object') return property;
    const known = Object.keys(type.properties).filter((key) => typeof type.properties[key] === 'object');
    return this.problems.expectedName(name, known, `a property of ${quote(target.value)} that can be animated`);
  }

  /** Whether some actor lists this one among its children by id. */
  isChild(node: Node): boolean {
    return this.#childIds.has(node.get('id')?.string ?? '');
  }

  /** Whether an object has found its place in the JSON scene. */
  isTranslated(node: Node): boolean {
    return this.#translated.has(node);
  }

  /** After a problem: keeps the loader from also missing the objects that were lost to it. */
  excuseLostObjects(): void {
    for (const [node, definition] of this.#references) if (!this.isTranslated(definition)) this.problems.excuse(node);
  }

  #assign(draft: Draft, { name, convert }: RenamedProperty, node: Node): void {
    const value = convert(node, this);
    if (value === undefined) return;
    // The loader sets properties in order, and a default must not fix this one's place.
    delete draft[name];
    draft[name] = node.derive(value);
  }

  #definitionOfKind(node: Node, kind: Kind): Node | undefined {
    const definition = this.definition(node);
    const found = definition && this.classOf(definition)?.kind;
    if (found === undefined) return undefined;
    const fits = found === kind || (found === 'stage' && kind === 'actor');
    return fits ? definition : this.problems.expected(node, NOUNS[kind]);
  }

  #index(node: Node): void {
    const id = node.get('id');
    if (id?.string !== undefined && (node.get('type') ?? node.get('type_func'))) {
      const first = this.#definitions.get(id.string);
      if (!first) this.#definitions.set(id.string, node);
      else this.problems.expected(id, `an id of its own (${first.origin.path || 'the stage'} has this one)`);
    }
    for (const { string } of node.get('children')?.items ?? []) if (string !== undefined) this.#childIds.add(string);
    for (const child of node.children) this.#index(child);
  }
}

/** A type function such as `clutter_actor_get_type` stands for its class. */
const className = (type: string): string =>
  type.endsWith('_get_type')
    ? type.slice(0, -'_get_type'.length).replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase())
    : type;

const stem = (name: string): string => name.replace(/^Clutter/, '');

function propertyOf({ properties }: ClutterClass, key: string): ClutterProperty | undefined {
  const name = key.replaceAll('_', '-');
  return Object.hasOwn(properties, name) ? properties[name] : undefined;
}
