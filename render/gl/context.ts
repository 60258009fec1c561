import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { KinoraError } from '../../src/errors/errors.ts';
import { diagnose } from './diagnosis.ts';
import { configureMesa } from './environment.ts';
import { currentDriver, hasLibrary, openSurfacelessDisplay } from './surfaceless.ts';
import type { GL } from './webgl.ts';

type HeadlessGL = (width: number, height: number, attributes: Record<string, boolean>) => GL | null;

/** A WebGL2 context with no window. All drawing goes to textures. */
export interface Context {
  readonly gl: GL;
  /** The real renderer's name. */
  readonly driver: string;
}

/** Makes a context, or throws a KinoraError that names what is missing and the command that mends it. */
export function createContext(): Context {
  const { platform, env } = process;
  let loadError: string | undefined;
  try {
    const context = tryContext();
    if (context) return context;
  } catch (error) {
    loadError = error instanceof Error ? error.message : String(error);
  }
  throw new KinoraError(`No WebGL context: ${diagnose({ platform, env, loadError, hasLibrary, hasFile: existsSync })}`);
}

function tryContext(): Context | null {
  const linux = process.platform === 'linux';
  configureMesa();
  const headlessGL = createRequire(import.meta.url)('gl') as HeadlessGL;
  if (linux && !openSurfacelessDisplay()) return null;
  const gl = headlessGL(1, 1, { createWebGL2Context: true, depth: false });
  if (!gl) return null;
  // Creation leaves a stale INVALID_OPERATION behind.
  gl.getError();
  return { gl, driver: linux ? currentDriver() : 'ANGLE' };
}
