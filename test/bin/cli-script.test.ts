import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../render/package.ts';
import { scratchFolder } from '../support/scratch.ts';

test('the saved bytecode is used, unless it is missing or was made for another script or Node', () => {
  const folder = scratchFolder();
  for (const file of ['package.json', 'bin/cli-script.js', 'dist/cli.script', 'dist/cli.script.cache']) {
    cpSync(join(packageRoot, file), join(folder, file));
  }
  const probe = `import { loadCli } from './bin/cli-script.js'; process.stdout.write(String(loadCli().isCached));`;
  const isCached = (first = '') =>
    String(execFileSync(process.execPath, ['--input-type=module', '-e', first + probe], { cwd: folder }));
  expect(isCached()).toBe('true');
  expect(isCached(`Object.defineProperty(process, 'version', { value: 'v20.0.0' });`)).toBe('false');

  // Of the same length, which is all that V8 looks at.
  const script = join(folder, 'dist/cli.script');
  writeFileSync(script, readFileSync(script, 'latin1').replace(/^\/\/ ./, '// x'));
  expect(isCached()).toBe('false');
  rmSync(`${script}.cache`);
  expect(isCached()).toBe('false');
});
