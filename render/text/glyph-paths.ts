import { createRequire } from 'node:module';
import type { Path2D } from '@napi-rs/canvas';
import type { Skia } from '../assets/skia.ts';
import type { Font } from './font.ts';

/** Glyph outlines as Skia paths, each kept for as long as its font is. */
export class GlyphPaths {
  // Whoever has a context to draw on has been through `loadSkia`, so this only looks the module up.
  readonly #skia = createRequire(import.meta.url)('@napi-rs/canvas') as Skia;
  readonly #fonts = new WeakMap<Font, Map<number, Path2D | null>>();

  /** In `UNITS_PER_EM`, with y growing upwards; null for a glyph that has no ink. */
  get(font: Font, glyph: number): Path2D | null {
    let paths = this.#fonts.get(font);
    if (!paths) this.#fonts.set(font, (paths = new Map()));
    let path = paths.get(glyph);
    if (path === undefined) {
      const outline = font.outline(glyph);
      paths.set(glyph, (path = outline === '' ? null : new this.#skia.Path2D(outline)));
    }
    return path;
  }
}
