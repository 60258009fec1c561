import { InputError } from '../errors/errors.ts';

const WORD = 2 ** 32;

/** Stirs a 32-bit word into a hash, so that each bit of either affects each bit of the result. */
function stir(hash: number, word: number): number {
  let x = (Math.imul(hash, 0x9e3779b1) + 0x7f4a7c15) ^ word;
  x = Math.imul(x ^ (x >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return (x ^ (x >>> 15)) >>> 0;
}

const stirWide = (hash: number, value: number): number => stir(stir(hash, value % WORD), Math.floor(value / WORD));

/** Numbers from 0 up to 1, each a hash of the seed and its place in the stream. Goldens rely on the exact sequence. */
export class RandomStream {
  readonly #seed: number;
  #key: number;
  #count = 0;

  constructor(seed: number) {
    this.#key = this.#seed = stirWide(0, seed);
  }

  next(): number {
    const high = stirWide(this.#key, this.#count++);
    return ((high >>> 5) * 2 ** 26 + (stir(high, this.#key) >>> 6)) / 2 ** 53;
  }

  /** Runs `code` on a stream of its own, chosen by `time` and `lane`. */
  aside<T>(time: number, lane: number, code: () => T): T {
    const key = this.#key;
    const count = this.#count;
    this.#key = stir(stirWide(this.#seed, time), lane);
    this.#count = 0;
    try {
      return code();
    } finally {
      this.#key = key;
      this.#count = count;
    }
  }
}

/** The scene's seeded random source. `Math.random` draws from the same one. */
export interface Random {
  /** A number from `min` up to, but not including, `max`; by default from 0 to 1. */
  number(min?: number, max?: number): number;
  /** A whole number from `min` to `max`, both included. */
  integer(min: number, max: number): number;
  /** One of the items. */
  pick<T>(items: readonly T[]): T;
  /** A copy of the items, in a random order. */
  shuffle<T>(items: readonly T[]): T[];
}

export function randomFrom(stream: RandomStream): Random {
  const integer = (min: number, max: number): number => min + Math.floor(stream.next() * (max - min + 1));
  return {
    number: (min = 0, max = 1) => min + stream.next() * (max - min),
    integer,
    pick(items) {
      if (items.length === 0) throw new InputError('random.pick() was given an empty list, expected at least one item');
      return items[integer(0, items.length - 1)];
    },
    shuffle(items) {
      const copy = [...items];
      for (let last = copy.length - 1; last > 0; last--) {
        const other = integer(0, last);
        [copy[last], copy[other]] = [copy[other], copy[last]];
      }
      return copy;
    },
  };
}
