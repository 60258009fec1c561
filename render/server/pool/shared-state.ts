import * as engine from '../../../src/index.ts';

type Properties = Map<PropertyKey, PropertyDescriptor>;

const isObject = (value: unknown): value is object => Object(value) === value;

/** Node defines most of its globals by getters that load them, and those are left unread. */
const valuesOf = (owner: object): object[] =>
  Reflect.ownKeys(owner)
    .map((key): unknown => Object.getOwnPropertyDescriptor(owner, key)!.value)
    .filter(isObject);

const propertiesOf = (owner: object): Properties =>
  new Map(Reflect.ownKeys(owner).map((key) => [key, Object.getOwnPropertyDescriptor(owner, key)!]));

/**
 * What outlives a scene module although it is evaluated afresh for each job: the globals, the language's classes, the
 * engine's, the environment, and timers. This is for scenes that are careless; one that is hostile is still Node code.
 */
export class SharedState {
  readonly #saved = new Map<object, Properties>();
  readonly #environment = JSON.stringify(process.env);
  readonly #timers = countTimers();

  /** Remembers things as they are now. */
  constructor() {
    const named = [...valuesOf(globalThis), ...Object.values<unknown>(engine).filter(isObject)];
    for (const owner of named) {
      for (const part of [owner, Reflect.get(owner, 'prototype') as unknown]) {
        if (isObject(part) && part !== process && !Object.isFrozen(part)) this.#saved.set(part, propertiesOf(part));
      }
    }
  }

  /** Puts back what has changed. False if something cannot be, so that the process must take no other job. */
  restore(): boolean {
    let isClean = countTimers() <= this.#timers;
    for (const [owner, saved] of this.#saved) isClean = restoreProperties(owner, saved) && isClean;
    if (JSON.stringify(process.env) !== this.#environment) {
      for (const name of Object.keys(process.env)) delete process.env[name];
      Object.assign(process.env, JSON.parse(this.#environment));
    }
    return isClean;
  }
}

const countTimers = (): number => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;

function restoreProperties(owner: object, saved: Properties): boolean {
  let isClean = true;
  for (const key of Reflect.ownKeys(owner)) if (!saved.has(key) && !Reflect.deleteProperty(owner, key)) isClean = false;
  for (const [key, was] of saved) {
    const is = Object.getOwnPropertyDescriptor(owner, key);
    const isSame = is && Object.is(is.value, was.value) && is.get === was.get && is.set === was.set;
    if (!isSame && !Reflect.defineProperty(owner, key, was)) isClean = false;
  }
  return isClean;
}
