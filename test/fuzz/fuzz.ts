import { createContext, Script } from 'node:vm';
import { expect } from 'vitest';
import { InputError } from '../../src/errors/errors.ts';
import { Mutator } from './mutate.ts';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 150);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
/** Only a hang comes near this. A test's own timeout cannot stop a loop that never yields. */
const PATIENCE = 20_000;

/** Damaged input, for the report, and what gives it to the parser. */
interface Sample {
  readonly input: string | Buffer;
  readonly read: () => unknown;
}

const [call, context] = [new Script('read()'), createContext()];

/** Each sample must be read, or refused with an InputError whose message matches `location`. */
export async function fuzz(location: RegExp, make: (mutator: Mutator) => Sample | Promise<Sample>) {
  const mutator = new Mutator(SEED);
  const faults = new Map<string, string>();
  let [accepted, refused] = [0, 0];
  for (let round = 0; round < ROUNDS; round++) {
    const { input, read } = await make(mutator);
    try {
      await call.runInContext(Object.assign(context, { read }), { timeout: PATIENCE });
      accepted++;
    } catch (error) {
      const shown = typeof input === 'string' ? input : input.toString('hex', 0, 256);
      if (error instanceof InputError && location.test(error.message)) refused++;
      else faults.set(String(error), `round ${round}: ${(error as Error).stack}\n${shown}`);
    }
  }
  expect([...faults.values()].join('\n\n')).toBe('');
  // Otherwise the samples or the damage are not what they should be.
  expect(Math.min(accepted, refused)).toBeGreaterThan(ROUNDS / 50);
}
