import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import type * as Koffi from 'koffi';
import { configureMesa } from './environment.ts';
import { loadLibrary, SURFACELESS_MESA } from './surfaceless.ts';

/** As much as a thread has by default. koffi's own default is too little to be sure of, for code that is not ours. */
const STACK_BYTES = 8 * 2 ** 20;

/**
 * Loads and starts Mesa on another thread, which is most of the time that the first context takes. It must be called
 * before anything else uses koffi, and the process must not exit before it has settled. It never fails: whatever is
 * wrong with the machine is for `createContext` to explain.
 */
export async function warmUpGl(): Promise<void> {
  if (process.platform !== 'linux') return;
  try {
    configureMesa();
    // The other thread reads the environment, so this one must not add to it meanwhile.
    process.env.DISABLE_SYSTEM_FONTS_LOAD = '1';
    (createRequire(import.meta.url)('koffi') as typeof Koffi).config({ async_stack_size: STACK_BYTES });
    const egl = loadLibrary('libEGL.so.1');
    const getDisplay = egl.func('void *eglGetPlatformDisplay(uint32_t, void *, void *)');
    const initialize = promisify(egl.func('uint32_t eglInitialize(void *, void *, void *)').async);
    await initialize(getDisplay(SURFACELESS_MESA, null, null), null, null);
  } catch {
    // As above.
  }
}
