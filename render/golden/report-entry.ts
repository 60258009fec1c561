import { readFileSync } from 'node:fs';
import type { ReportEntry } from './report/index.ts';
import type { Verdict } from './verdict.ts';

const read = (file: string | undefined): Buffer | undefined => (file === undefined ? undefined : readFileSync(file));

/** What the reports show of a verdict, with the images that it names read in. */
export function reportEntry({ name, status, message: explanation, paths, accept }: Verdict): ReportEntry {
  if (status === 'passed' || status === 'written') return { name, status: 'passed', explanation };
  const expected = status === 'failed' ? read(paths.expected) : undefined;
  const images = { expected, actual: read(paths.actual), diff: read(paths.diff) };
  return { name, status: 'failed', explanation, images, accept };
}
