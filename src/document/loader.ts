import type { Stage } from '../actors/stage.ts';
import { didYouMean } from '../errors/phrases.ts';
import type { PropertyObject } from '../properties/property-object.ts';
import type { PropertyClass } from '../properties/with-properties.ts';
import type { Scene } from '../scene/scene.ts';
import type { ValueType } from '../values/value-type.ts';
import { resolveNames } from './asset-paths.ts';
import { Ids } from './ids.ts';
import type { Node } from './node.ts';
import type { Problems } from './problems.ts';

/** Makes the engine's object from its JSON, less `type` and `id`. Returns `undefined` once it has reported why not. */
export type Build<T extends object = object> = (node: Node, loader: Loader) => T | undefined;

/** For each property that takes `{ "type": ... }` objects, how to build each type. */
export type ObjectTypes = Readonly<Record<string, Readonly<Record<string, Build>>>>;

/** A kind of value, or engine code that throws an InputError, starting with `place`, for a bad one. */
export type Check = ValueType<unknown, unknown> | ((input: unknown, place: string) => unknown);

/** What the scenes of one file share. */
export interface SceneFile {
  /** Leads from where the host's paths start to where the file's do. */
  readonly folder: string;
  /** Whether the file may hold no code. */
  readonly dataOnly: boolean;
  readonly sceneNames: ReadonlySet<string>;
  /** Empty until the whole file has been checked. */
  readonly scenes: ReadonlyMap<string, Scene>;
}

type Class<T> = abstract new (...args: never[]) => T;

/**
 * Reads the values of one document into the engine's, for one instance of the scene. No method throws for bad input:
 * each reports to `problems` and returns `undefined`, so that reading goes on and finds the rest.
 */
export class Loader {
  readonly problems: Problems;
  readonly ids: Ids;
  /** The stage that is being built on. The header of a file is read without one. */
  readonly stage!: Stage;
  readonly #file: SceneFile | undefined;
  readonly #objectTypes: ObjectTypes;

  constructor(problems: Problems, objectTypes: ObjectTypes, stage?: Stage, file?: SceneFile) {
    this.#file = file;
    if (stage) this.stage = stage;
    this.problems = problems;
    this.ids = new Ids(problems);
    this.#objectTypes = objectTypes;
  }

  /** Whether the file may hold no code. */
  get isDataOnly(): boolean {
    return this.#file?.dataOnly ?? false;
  }

  /** Finds the nested objects in and under `node`, so that their ids can be used anywhere. */
  declareObjects(node: Node): void {
    for (const [key, member] of node.members ?? []) {
      for (const item of member.items ?? [member]) this.#declareObject(item, key);
    }
    for (const child of node.children) this.declareObjects(child);
  }

  /** Checks a value, and returns what to give the engine. Under a property's `name` it may hold nested objects. */
  input(node: Node, check: Check, name = ''): unknown {
    const paths = typeof check === 'function' ? undefined : check.paths;
    const input = this.#file ? resolveNames(node, paths, this.#file) : node.value;
    if (typeof check === 'function') return this.problems.attempt(node, (place) => (check(input, place), input));
    const parts = node.items ?? [node];
    const isNested = (part: Node): boolean => this.#declareObject(part, name);
    if (!parts.some(isNested) && check.read(input) !== undefined) return input;
    if (node.param !== undefined && !node.items && check.read(String(input)) === String(input)) return String(input);

    // A string counts as an id only where it is no value in its own right.
    const resolved = parts.map((part) =>
      isNested(part) || (part.string && this.ids.has(part.string)) ? this.ids.objectOf(part) : part.value,
    );
    if (resolved.includes(undefined)) return undefined;
    const linked = node.items ? resolved : resolved[0];
    return check.read(linked) === undefined ? this.#explain(node, check, name) : linked;
  }

  /** Checks an object's members, and returns the good ones. The caller reads those in `others` itself. */
  options(
    node: Node,
    checks: Readonly<Record<string, Check>>,
    others: readonly string[] = [],
  ): Record<string, unknown> {
    const checkOf = (key: string): Check | undefined => (Object.hasOwn(checks, key) ? checks[key] : undefined);
    return this.#members(node, checkOf, () => [...Object.keys(checks), ...others], 'an option', others);
  }

  /** As `options`, by a class's property table. */
  properties(node: Node, type: PropertyClass, others: readonly string[] = []): Record<string, unknown> {
    const { properties, typeName } = type;
    const known = (): string[] => [...properties.keys(), ...others];
    return this.#members(node, (key) => properties.get(key)?.type, known, `a property of ${typeName}`, others);
  }

  /** Sets an object's properties from the members of `node`. */
  assign(target: PropertyObject, node: Node, others: readonly string[] = []): void {
    const inputs = this.properties(node, classOf(target), others);
    for (const name in inputs) this.problems.attempt(node.get(name)!, () => target.set({ [name]: inputs[name] }));
  }

  /** The object that an id names, wherever in the file it is defined. `what` completes "the id of ...". */
  reference<T extends object>(node: Node, type: Class<T>, what: string): T | undefined {
    if (node.string === undefined || !this.ids.has(node.string)) {
      return this.problems.expectedName(node, this.ids.names, `the id of ${what}`);
    }
    const object = this.ids.objectOf(node);
    return object === undefined || object instanceof type ? object : this.problems.expected(node, `the id of ${what}`);
  }

  /** A member that must be there. */
  required(node: Node, key: string, expected: string): Node | undefined {
    return node.get(key) ?? this.problems.missing(node, key, expected);
  }

  /** The items of a list; none if it is absent. `what` completes "a list of ...". */
  list(node: Node | undefined, what: string): readonly Node[] {
    return node ? (node.items ?? this.problems.expected(node, `a list of ${what}`) ?? []) : [];
  }

  /** The entry of a registry that an object's `type` names. */
  typeOf<T>(node: Node, types: Readonly<Record<string, T>>, what: string): T | undefined {
    if (!node.members) return this.problems.expected(node, 'an object with a "type"');
    const type = this.required(node, 'type', `${what}, such as "${Object.keys(types)[0]}"`);
    if (type?.string !== undefined && Object.hasOwn(types, type.string)) return types[type.string];
    return type && this.problems.expectedName(type, Object.keys(types), what);
  }

  #members(
    node: Node,
    checkOf: (key: string) => Check | undefined,
    known: () => string[],
    what: string,
    others: readonly string[],
  ): Record<string, unknown> {
    const inputs: Record<string, unknown> = {};
    if (!node.members) this.problems.expected(node, 'an object');
    for (const [key, member] of node.members ?? []) {
      if (others.includes(key)) continue;
      const check = checkOf(key);
      const input = check ? this.input(member, check, key) : this.problems.unknownKey(member, key, known(), what);
      if (input !== undefined) inputs[key] = input;
    }
    return inputs;
  }

  #typesUnder(property: string): ObjectTypes[string] | undefined {
    return Object.hasOwn(this.#objectTypes, property) ? this.#objectTypes[property] : undefined;
  }

  /** Declares `node` if it is an object of a type that the property takes, and tells whether it is. */
  #declareObject(node: Node, property: string): boolean {
    const [types, name] = [this.#typesUnder(property), node.get('type')?.string];
    if (!types || name === undefined || !Object.hasOwn(types, name)) return false;
    this.ids.declare(node, () => this.problems.attempt(node, () => types[name](node.without('type', 'id'), this)));
    return true;
  }

  #explain(node: Node, type: ValueType<unknown, unknown>, property: string): undefined {
    const parts = node.items ?? [node];
    const types = this.#typesUnder(property);
    const strangers = parts.filter((part) => part.members && !this.#declareObject(part, property));
    if (types && strangers.length > 0) {
      for (const stranger of strangers) this.typeOf(stranger, types, `a type for "${property}"`);
      return undefined;
    }
    const typo = parts.find(({ string }) => string !== undefined && !this.ids.has(string))?.string;
    const fits = (object: object): boolean => type.read(node.items ? [object] : object) !== undefined;
    const idHint = typo === undefined ? '' : didYouMean(typo, this.ids.namesWhere(fits));
    return this.problems.expected(node, type.expected + (type.hint?.(node.value) || idHint));
  }
}

/** The class that holds an object's property table. */
export const classOf = (object: PropertyObject): PropertyClass => object.constructor as PropertyClass;

/** Builds a class made by `withProperties`, whose table says all that there is to check. */
export const fromTable =
  (type: PropertyClass): Build =>
  (node, loader) =>
    new type(loader.properties(node, type));
