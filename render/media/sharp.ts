import { createRequire } from 'node:module';
import type Sharp from 'sharp';

/** Loads libvips on first use. `import` would first scan its source for the names that it exports. */
export function loadSharp(): typeof Sharp {
  const sharp = createRequire(import.meta.url)('sharp') as typeof Sharp;
  // Its cache would hold on to whole decoded images.
  sharp.cache(false);
  return sharp;
}
