import { createHash } from 'node:crypto';
import { basename, dirname, join } from 'node:path';
import type { RunnerTestCase } from 'vitest';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';

/** Leaves room for the suffixes within a file name's 255 bytes, at 4 bytes a character. */
const MAX_STEM = 48;

/** The folder that holds a test file's goldens. */
export const goldenFolder = (testFile: string): string => join(dirname(testFile), '__goldens__', basename(testFile));

/** A name as part of a file's, which means the same on file systems that ignore case. */
export function stemOf(name: string): string {
  const words =
    name
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const letters = [...words.join('-')];
  if (letters.length > 0 && letters.length <= MAX_STEM) return letters.join('');
  return [letters.slice(0, MAX_STEM).join(''), createHash('sha1').update(name).digest('hex').slice(0, 8)]
    .filter(Boolean)
    .join('-');
}

/** Gives each picture of one test file its golden. No name is like `at-500.png`, which `kinora test` would call stale. */
export class GoldenFiles {
  readonly folder: string;
  /** The test that each unnamed golden belongs to. */
  readonly #owners = new Map<string, RunnerTestCase>();
  readonly #calls = new Map<string, number>();

  constructor(testFile: string) {
    this.folder = goldenFolder(testFile);
  }

  /** The stem for one call of the matcher. A test's later unnamed calls are numbered, afresh on each retry. */
  claim(test: RunnerTestCase, name: string | undefined): string {
    if (name !== undefined) return stemOf(name);
    const attempt = [test.id, test.result?.retryCount ?? 0, test.result?.repeatCount ?? 0].join();
    const call = (this.#calls.get(attempt) ?? 0) + 1;
    this.#calls.set(attempt, call);
    const stem = stemOf(test.fullTestName) + (call > 1 ? `.${call}` : '');
    const owner = this.#owners.get(stem) ?? test;
    this.#owners.set(stem, owner);
    if (owner === test) return stem;
    throw new InputError(
      `this test and ${quote(owner.fullTestName)} would share the golden ${quote(stem)}; rename one, or give the option "name"`,
    );
  }

  /** `time` is in milliseconds, and absent for a PNG. */
  path(stem: string, time?: string): string {
    return join(this.folder, time === undefined ? `${stem}.png` : `${stem}.${time}ms.png`);
  }
}
