#!/usr/bin/env node
import { existsSync } from 'node:fs';
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { loadCli, SCRIPT } from './cli-script.js';

if (existsSync(SCRIPT)) {
  // From Node 22.8 on, this saves compiling the packages at each start too.
  module.enableCompileCache?.();
  await loadCli().run();
} else {
  const root = fileURLToPath(new URL('..', import.meta.url));
  console.error(`kinora: not built yet. In ${root}, run bin/setup (or, with the packages installed, npm run build)`);
  process.exitCode = 1;
}
