/** Remembers the most recently used values, up to a total cost. The newest is kept whatever it costs. */
export class RecentCache<Value> {
  readonly #entries = new Map<string, { value: Value; cost: number }>();
  readonly #budget: number;
  #spent = 0;

  constructor(budget: number) {
    this.#budget = budget;
  }

  /** The value remembered under `key`, or else a new one from `make`. */
  obtain(key: string, make: () => Value, cost = 1): Value {
    let entry = this.#entries.get(key);
    if (entry) {
      this.#entries.delete(key);
    } else {
      entry = { value: make(), cost };
      this.#spent += cost;
      for (const [oldKey, old] of this.#entries) {
        if (this.#spent <= this.#budget) break;
        this.#entries.delete(oldKey);
        this.#spent -= old.cost;
      }
    }
    this.#entries.set(key, entry);
    return entry.value;
  }
}
