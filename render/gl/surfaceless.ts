import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Koffi from 'koffi';

const require = createRequire(import.meta.url);

const EGL_PLATFORM_ANGLE = 0x3202;
export const SURFACELESS_MESA = 0x31dd;
const EGL_NONE = 0x3038;
const GL_RENDERER = 0x1f01;
const DISPLAY_ATTRIBUTES = [
  [0x3203, 0x320d], // ANGLE's back end: OpenGL
  [0x3209, 0x348e], // its device: EGL
  [0x348f, SURFACELESS_MESA], // its native platform
  [EGL_NONE],
].flat();

/** koffi unloads a library once it is garbage, so each is kept. */
const libraries = new Map<string, Koffi.LibraryHandle>();

/** A shared library, by its path or by a name that the dynamic linker knows. */
export function loadLibrary(path: string): Koffi.LibraryHandle {
  const library = libraries.get(path) ?? (require('koffi') as typeof Koffi).load(path);
  libraries.set(path, library);
  return library;
}

const loadAngle = (name: string): Koffi.LibraryHandle =>
  loadLibrary(join(dirname(require.resolve('gl/package.json')), 'build', 'Release', name));

/**
 * Lets headless-gl run on Linux without X. It asks ANGLE for the default display, which wants an X server; but ANGLE
 * caches displays, so it gets the surfaceless one that is initialised here first. Returns whether that worked.
 */
export function openSurfacelessDisplay(): boolean {
  const egl = loadAngle('libEGL.so');
  const getDisplay = egl.func('void *eglGetPlatformDisplayEXT(uint32_t, void *, const int32_t *)');
  const initialize = egl.func('uint32_t eglInitialize(void *, void *, void *)');
  const display: unknown = getDisplay(EGL_PLATFORM_ANGLE, null, Int32Array.from(DISPLAY_ATTRIBUTES));
  return Boolean(display) && initialize(display, null, null) !== 0;
}

/** The driver behind the current context, which headless-gl reports only as "ANGLE". */
export function currentDriver(): string {
  const name = String(loadAngle('libGLESv2.so').func('const char *glGetString(uint32_t)')(GL_RENDERER));
  return /^ANGLE \((.*)\)$/.exec(name)?.[1] ?? name;
}

/** Whether the dynamic linker finds a system library and all that it needs. */
export function hasLibrary(name: string): boolean {
  try {
    loadLibrary(name);
    return true;
  } catch {
    return false;
  }
}
