// Importing this module adds `toMatchGolden` to vitest's `expect`.
import 'vitest'; // Stays in the declarations, where vitest's own must be merged before these.
import { expect } from 'vitest';
import { goldenMatcher } from './matcher.ts';
import type { GoldenOptions } from './options.ts';

export type { Tolerance } from '../golden/tolerance.ts';
export type { GoldenOptions };

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- A merged interface must repeat its parameters.
  interface Assertion<T> {
    /**
     * Compares a scene, the scene in a file, or the bytes of a PNG with goldens in `__goldens__`, beside the test's
     * file. `vitest -u` writes them. It must be awaited.
     */
    toMatchGolden(options?: GoldenOptions): Promise<void>;
  }
}

expect.extend({ toMatchGolden: goldenMatcher() });
