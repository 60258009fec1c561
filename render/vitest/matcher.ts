import { relative } from 'node:path';
import type { MatcherState, RunnerTask, RunnerTestCase, RunnerTestFile } from 'vitest';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import { checkGolden } from '../golden/check.ts';
import { checkTolerance } from '../golden/tolerance.ts';
import { PROGRAM } from '../jobs/caller.ts';
import { checkOptions, SCENE_CHECKS, SHEET_CHECKS } from '../jobs/check-options.ts';
import { Failures } from './failures.ts';
import { GoldenFiles } from './golden-files.ts';
import type { GoldenOptions } from './options.ts';
import { picturesOf } from './pictures.ts';

type Matcher = (
  this: MatcherState,
  subject: unknown,
  options?: GoldenOptions,
) => Promise<{ pass: boolean; message(): string }>;

/** Makes `toMatchGolden`. What it remembers lasts for one run of one test file. */
export function goldenMatcher(): Matcher {
  const runs = new WeakMap<RunnerTestFile, { files: GoldenFiles; failures: Failures }>();

  return async function (subject, options = {}) {
    const { task: test } = this;
    if (this.isNot) throw new InputError('toMatchGolden cannot follow .not, since a missing golden would then pass');
    if (!test) throw new InputError('toMatchGolden is used outside a test, expected it within test()');
    checkOptions(options, CHECKS, PROGRAM);
    const { perceptualThreshold, maxDifferentPixels, maxDifferentShare, ignoreRegions } = options;
    const tolerance = { perceptualThreshold, maxDifferentPixels, maxDifferentShare, ignoreRegions };

    if (!runs.has(test.file)) {
      const files = new GoldenFiles(test.file.filepath);
      runs.set(test.file, { files, failures: new Failures(files.folder) });
    }
    const { files, failures } = runs.get(test.file)!;
    // Claimed before anything is awaited, so that calls are numbered in the order in which they were made.
    const stem = files.claim(test, options.name);
    const name = options.name ?? test.fullTestName;
    const update = this.snapshotState.snapshotUpdateState === 'all';
    const ci = !['', '0', 'false'].includes(process.env.CI ?? '');

    const verdicts = (await picturesOf(subject, options)).map(({ frame, time, ...provenance }) => {
      const file = files.path(stem, time);
      const how = { ...provenance, tolerance, update, ci, failureStem: failures.stemFor(file) };
      return checkGolden(time === undefined ? name : `${name} at ${time} ms`, frame, file, how);
    });
    for (const { status, message } of verdicts) if (status === 'written') console.log(message);
    const failed = verdicts.filter(({ status }) => status !== 'passed' && status !== 'written');
    if (failed.length === 0) return { pass: true, message: () => '' };

    const report = await failures.report(failed, acceptCommand(test));
    const advice = ci ? 'CI is set, so no golden is written.' : 'To accept the change, run vitest with -u.';
    const lines = [...failed.map(({ message }) => message), advice, `Report: ${relative('.', report)}`];
    return { pass: false, message: () => lines.join('\n') };
  };
}

const checkAsTolerance = (value: unknown, place: string): void => checkTolerance({ [place]: value });

const CHECKS = {
  ...SCENE_CHECKS,
  perceptualThreshold: checkAsTolerance,
  maxDifferentPixels: checkAsTolerance,
  maxDifferentShare: checkAsTolerance,
  ignoreRegions: checkAsTolerance,
  at: SHEET_CHECKS.at,
  name(value: unknown, place: string): void {
    if (typeof value !== 'string' || value === '') throw new InputError(`${place} is ${quote(value)}, expected a name`);
  },
};

/** Updates this test's goldens and no other's. */
function acceptCommand(test: RunnerTestCase): string[] {
  const titleOf = ({ suite, name }: RunnerTask): string => (suite ? `${titleOf(suite)} ${name}` : name);
  const pattern = `^${titleOf(test).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`;
  return ['npx', 'vitest', 'run', relative('.', test.file.filepath), '-t', pattern, '-u'];
}
