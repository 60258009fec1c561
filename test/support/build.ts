import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { TestProject } from 'vitest/node';

function bundle() {
  execFileSync(process.execPath, [fileURLToPath(new URL('../../bin/build.js', import.meta.url))], { stdio: 'inherit' });
}

/** Keeps dist/ current, since the command line and the workers that tests spawn run from it. */
export function setup(project: TestProject) {
  bundle();
  project.onTestsRerun(bundle);
}
