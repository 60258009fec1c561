import { createRequire } from 'node:module';
import type * as Canvas from '@napi-rs/canvas';

/** The `@napi-rs/canvas` module. */
export type Skia = typeof Canvas;

/** Loads Skia on first use, blind to the machine's fonts so that they can never show in a frame. */
export async function loadSkia(): Promise<Skia> {
  process.env.DISABLE_SYSTEM_FONTS_LOAD = '1';
  // `import` would first scan all of its source for the names that it exports.
  return createRequire(import.meta.url)('@napi-rs/canvas') as Skia;
}
