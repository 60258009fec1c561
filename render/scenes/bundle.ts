import { createRequire, type SourceMapPayload } from 'node:module';
import { compileFunction } from 'node:vm';
import * as engine from '../../src/index.ts';
import type { Scope } from '../../src/scene/scope.ts';

/** A scene module and all that it imports, as statements with no import or export left. Plain data. */
export interface Bundle {
  /** The scene module's absolute path. The map's sources are relative to its folder. */
  readonly file: string;
  readonly code: string;
  readonly map: SourceMapPayload;
}

/** The variable through which a bundle reaches the running process and hands back its exports. */
export const LINK = '__kinora';

/** The file name that a bundle's frames carry in a stack trace. */
export const BUNDLE_NAME = 'kinora-scene-bundle';

/**
 * Runs a bundle from the top and returns the scene module's exports. Unlike `import()`, each call starts from fresh
 * module-level state, and leaves nothing in a cache.
 */
export async function evaluateBundle(bundle: Bundle, scope: Scope): Promise<Record<string, unknown>> {
  const link = { engine, require: createRequire(bundle.file), exported: {} };
  // `scope.run` covers only what runs before the first await. Shadowing the globals covers the rest.
  const variables = { ...scope.globals, require: link.require, [LINK]: link };
  const body = `'use strict'; return (async () => {\n${bundle.code}\n})();`;
  const run = compileFunction(body, Object.keys(variables), { filename: BUNDLE_NAME, lineOffset: -1 });
  await scope.run(() => run(...Object.values(variables)));
  return link.exported;
}
