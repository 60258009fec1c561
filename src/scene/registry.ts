import { activeScope } from './scope.ts';

/**
 * Things that scene code registers by name. What a scene registers stays with that instance and the scenes nested in it.
 * What a program registers outside any scene is seen by all.
 */
export class Registry<T> {
  readonly #shared = new Map<string, T>();
  readonly #byScope = new WeakMap<object, Map<string, T>>();

  set(name: string, value: T): void {
    const scope = activeScope();
    if (scope) this.#byScope.set(scope, (this.#byScope.get(scope) ?? new Map<string, T>()).set(name, value));
    else this.#shared.set(name, value);
  }

  get(name: string): T | undefined {
    for (let scope = activeScope(); scope; scope = scope.parent) {
      const own = this.#byScope.get(scope);
      if (own?.has(name)) return own.get(name);
    }
    return this.#shared.get(name);
  }

  names(): string[] {
    const names = new Set(this.#shared.keys());
    for (let scope = activeScope(); scope; scope = scope.parent) {
      for (const name of this.#byScope.get(scope)?.keys() ?? []) names.add(name);
    }
    return [...names];
  }
}
