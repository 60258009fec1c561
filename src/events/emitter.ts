import { InputError } from '../errors/errors.ts';
import { didYouMean, oneOf, quote } from '../errors/phrases.ts';
import { currentScope, type Scope } from '../scene/scope.ts';

type Handler = (...args: never[]) => unknown;
type ArgumentsOf<Events, Name extends keyof Events> = Events[Name] extends unknown[] ? Events[Name] : never;

/** The names of the events that an emitter has. */
export type EventName<T extends Emitter> = keyof T['$events'] & string;

/** What the handlers of one of an emitter's events are called with. */
export type EventArguments<T extends Emitter, Name extends EventName<T>> = ArgumentsOf<T['$events'], Name>;

/** A part of a scene that has typed events. A subclass lists them in `$events` and in `eventNames`. */
export class Emitter {
  /** @internal */
  static readonly eventNames: readonly string[] = [];
  /** For the compiler only: each event's arguments, by its name. */
  declare readonly $events: object;
  /** @internal */
  readonly scope: Scope = currentScope();
  #handlers: Map<string, readonly Handler[]> | undefined;

  /** Calls `handler` each time that the event happens, and returns a function that stops that. */
  on<Name extends EventName<this>>(name: Name, handler: (...args: EventArguments<this, Name>) => unknown): () => void {
    const known = (this.constructor as typeof Emitter).eventNames;
    if (!known.includes(name)) {
      throw new InputError(`there is no event ${quote(name)}${didYouMean(name, known)}, expected ${oneOf(known)}`);
    }
    if (typeof handler !== 'function') {
      throw new InputError(`the handler of "${name}" is ${quote(handler)}, expected a function`);
    }
    this.#setHandlers(name, [...(this.#handlers?.get(name) ?? []), handler as Handler]);
    return () => this.off(name, handler);
  }

  /** As `on`, for the next time only. */
  once<Name extends EventName<this>>(
    name: Name,
    handler: (...args: EventArguments<this, Name>) => unknown,
  ): () => void {
    const off = this.on(name, (...args) => {
      off();
      return handler(...args);
    });
    return off;
  }

  /** Removes a handler that was given to `on`. */
  off<Name extends EventName<this>>(name: Name, handler: (...args: EventArguments<this, Name>) => unknown): void {
    const handlers = this.#handlers?.get(name) ?? [];
    const index = handlers.lastIndexOf(handler as Handler);
    if (index >= 0) this.#setHandlers(name, handlers.toSpliced(index, 1));
  }

  /** @internal */
  hasHandlers(name: string): boolean {
    return this.#handlers?.has(name) ?? false;
  }

  /** @internal Calls the handlers in the order that they were added, less any that is removed meanwhile. */
  emit(name: string, ...args: unknown[]): void {
    const handlers = this.#handlers?.get(name);
    if (!handlers) return;
    this.scope.clock.moving.sync('beforeCode');
    for (const handler of handlers) {
      const current = this.#handlers?.get(name);
      if (current === handlers || current?.includes(handler)) handler(...(args as never[]));
    }
  }

  /** @internal Called when an event has gained or lost a handler. */
  protected handlersChanged(_name: string): void {}

  #setHandlers(name: string, handlers: readonly Handler[]): void {
    if (handlers.length > 0) (this.#handlers ??= new Map()).set(name, handlers);
    else this.#handlers?.delete(name);
    this.handlersChanged(name);
  }
}
