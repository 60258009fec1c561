import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** A package can name itself, so this holds wherever in it the module is bundled to. */
const manifestPath = createRequire(import.meta.url).resolve('kinora/package.json');

/** The folder of Kinora's package.json. */
export const packageRoot: string = dirname(manifestPath);

/** Kinora's version. */
export const version: string = (JSON.parse(readFileSync(manifestPath, 'utf8')) as { version: string }).version;
