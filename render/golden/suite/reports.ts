import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { htmlReport, junitReport, type ReportEntry } from '../report/index.ts';
import type { FolderResult } from './test-folder.ts';

function entriesOf({ name, status, failures, mismatches }: FolderResult): ReportEntry[] {
  if (status === 0) return [{ name, status: 'passed', explanation: '' }];
  const accept = ['kinora', 'test', name, '-u', '--at'];
  return failures.map((explanation, index) => {
    if (index >= mismatches.length) return { name, status: 'error', explanation };
    const { time, ...images } = mismatches[index];
    return { name: `${name} at ${time} ms`, status: 'failed', explanation, images, accept: [...accept, `${time}ms`] };
  });
}

/** Writes a report of a run, making its folder if need be. */
export function writeReport(file: string, format: 'html' | 'junit', results: FolderResult[]): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, (format === 'html' ? htmlReport : junitReport)(results.flatMap(entriesOf)));
}
