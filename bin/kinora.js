#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const cli = new URL('../dist/cli.js', import.meta.url);

if (existsSync(cli)) {
  await import(cli.href);
} else {
  const root = fileURLToPath(new URL('..', import.meta.url));
  console.error(`kinora: not built yet. In ${root}, run bin/setup (or, with the packages installed, npm run build)`);
  process.exitCode = 1;
}
