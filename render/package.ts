import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of Kinora's package.json. This module is one level below it, both in render/ and bundled into dist/. */
export const packageRoot: string = dirname(dirname(fileURLToPath(import.meta.url)));

const manifest = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')) as { version: string };

/** Kinora's version. */
export const version: string = manifest.version;
