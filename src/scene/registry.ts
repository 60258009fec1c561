import { activeScope } from './scope.ts';

/**
 * Things that scene code registers by name. What a scene registers stays with that instance of it. What a program
 * registers outside any scene is seen by all.
 */
export class Registry<T> {
  readonly #shared = new Map<string, T>();
  readonly #byScope = new WeakMap<object, Map<string, T>>();

  set(name: string, value: T): void {
    const scope = activeScope();
    if (scope) this.#byScope.set(scope, (this.#own() ?? new Map<string, T>()).set(name, value));
    else this.#shared.set(name, value);
  }

  get(name: string): T | undefined {
    return this.#own()?.get(name) ?? this.#shared.get(name);
  }

  names(): string[] {
    return [...new Set([...(this.#own()?.keys() ?? []), ...this.#shared.keys()])];
  }

  #own(): Map<string, T> | undefined {
    const scope = activeScope();
    return scope && this.#byScope.get(scope);
  }
}
