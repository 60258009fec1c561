import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { htmlReport, junitReport } from '../report/index.ts';
import type { FolderResult } from './test-folder.ts';

/** Writes a report of a run, making its folder if need be. */
export function writeReport(file: string, format: 'html' | 'junit', results: FolderResult[]): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, (format === 'html' ? htmlReport : junitReport)(results.flatMap(({ entries }) => entries)));
}
