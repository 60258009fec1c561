import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { packageRoot } from '../../render/package.ts';

const eslint = new ESLint({ cwd: packageRoot });

async function faultsIn(filePath: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

test.for([
  ['src/a.ts', "import '../render/frame.ts';"],
  ['src/a/b/c.ts', "export type { Frame } from '../../../render/frame.ts';"],
  ['src/a/b.ts', "export * from '../../bin/cli.ts';"],
  ['src/a.ts', "await import('../render/index.ts');"],
  ['src/a.ts', "import 'kinora/render';"],
  ['src/a.ts', "import 'node:fs';"],
  ['src/a.ts', "import 'fs/promises';"],
  ['src/a.ts', "import 'gl';"],
  ['src/a.ts', "import '@napi-rs/canvas';"],
  ['render/a/b.ts', "import '../../bin/cli.ts';"],
])('%s may not: %s', async ([file, code]) => {
  expect(await faultsIn(file, code)).toEqual(['no-restricted-syntax']);
});

test("the engine may not use Node's globals", async () => {
  expect(await faultsIn('src/a.ts', 'process.exit();')).toEqual(['no-restricted-globals']);
});

test.for([
  ['src/a.ts', "import 'gl-matrix';"],
  ['render/a.ts', "import '../src/index.ts'; import 'node:fs';"],
  ['bin/a.ts', "import '../render/index.ts'; import '../src/index.ts';"],
])('%s may: %s', async ([file, code]) => {
  expect(await faultsIn(file, code)).toEqual([]);
});
