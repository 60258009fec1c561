import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { reportEntry } from '../golden/report-entry.ts';
import type { ReportEntry } from '../golden/report/index.ts';
import type { Verdict } from '../golden/verdict.ts';

/** What one run of one test file leaves of its failures: their images, and a report of them all. */
export class Failures {
  readonly #folder: string;
  /** By golden, so that a retry takes the place of the attempt before it. */
  readonly #entries = new Map<string, ReportEntry>();

  /** Clears away what the last run left. */
  constructor(goldenFolder: string) {
    this.#folder = join(goldenFolder, 'failures');
    rmSync(this.#folder, { recursive: true, force: true });
  }

  /** Where the images of a golden's failure go, less their endings. */
  stemFor(golden: string): string {
    return join(this.#folder, basename(golden, '.png'));
  }

  /** Adds to the report, and returns its path. */
  async report(verdicts: readonly Verdict[], accept: readonly string[]): Promise<string> {
    const { htmlReport } = await import('../golden/report/index.ts');
    for (const verdict of verdicts) this.#entries.set(verdict.paths.expected, reportEntry({ ...verdict, accept }));
    const file = join(this.#folder, 'report.html');
    mkdirSync(this.#folder, { recursive: true });
    writeFileSync(file, htmlReport([...this.#entries.values()]));
    return file;
  }
}
