#!/usr/bin/env node
import { existsSync } from 'node:fs';
import module from 'node:module';
import { fileURLToPath } from 'node:url';

const cli = new URL('../dist/cli.js', import.meta.url);

if (existsSync(cli)) {
  // From Node 22.8 on, this saves compiling the same code at each start.
  module.enableCompileCache?.();
  await import(cli.href);
} else {
  const root = fileURLToPath(new URL('..', import.meta.url));
  console.error(`kinora: not built yet. In ${root}, run bin/setup (or, with the packages installed, npm run build)`);
  process.exitCode = 1;
}
