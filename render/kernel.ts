import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from './package.ts';

/** TypeScript declares this global only with the whole DOM. */
declare const WebAssembly: {
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: object };
};

const PAGE = 2 ** 16;

/** The functions of a .wat file, and the memory that they work in. */
export type Kernel<Functions> = Functions & { readonly memory: ArrayBuffer };

/** Loads what the build has assembled from NAME.wat. A loop over pixels is several times as fast in SIMD as in JavaScript. */
export function loadKernel<Functions>(name: string, bytes: number): Kernel<Functions> {
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) });
  const module = new WebAssembly.Module(readFileSync(join(packageRoot, 'dist', `${name}.wasm`)));
  const { exports } = new WebAssembly.Instance(module, { host: { memory } });
  return { ...(exports as Functions), memory: memory.buffer };
}
