import * as hb from 'harfbuzzjs';
import type { Rect } from '../../src/values/geometry.ts';

/** HarfBuzz counts in integers. This many to the em are finer than a pixel at any useful size. */
export const UNITS_PER_EM = 2 ** 14;

/** Reads a TTF or OTF file. HarfBuzz takes any bytes for an empty font, so that is what gets refused. */
export function openFace(bytes: Uint8Array): hb.Face {
  const face = new hb.Face(new hb.Blob(bytes));
  const has = (table: string): boolean => face.referenceTable(table) !== undefined;
  if (!['head', 'cmap', 'hmtx'].every(has)) throw new Error('not a TTF or OTF font');
  return face;
}

/** A face at one point of its variation axes. Lengths are in ems unless they say otherwise. */
export class Font {
  /** What a `GlyphRun` calls this font. */
  readonly name: string;
  readonly shaper: hb.Font;
  readonly ascent: number;
  /** Positive below the baseline. */
  readonly descent: number;
  readonly lineGap: number;
  readonly #ink = new Map<number, Rect>();

  /** Axes that the face lacks are ignored, and values are held to each axis's range. */
  constructor(name: string, face: hb.Face, axes: Readonly<Record<string, number>>) {
    this.name = name;
    this.shaper = new hb.Font(face);
    this.shaper.setScale(UNITS_PER_EM, UNITS_PER_EM);
    this.shaper.setVariations(Object.entries(axes).map(([tag, value]) => new hb.Variation(tag, value)));
    const { ascender, descender, lineGap } = this.shaper.hExtents();
    this.ascent = ascender / UNITS_PER_EM;
    this.descent = -descender / UNITS_PER_EM;
    this.lineGap = lineGap / UNITS_PER_EM;
  }

  /** Whether there is a glyph for one code point. */
  has(character: string): boolean {
    return this.shaper.nominalGlyph(character.codePointAt(0)!) !== undefined;
  }

  /** The advance of the space character. */
  get spaceWidth(): number {
    return this.shaper.glyphHAdvance(this.shaper.nominalGlyph(0x20) ?? 0) / UNITS_PER_EM;
  }

  /** The box round a glyph's outline, from its origin, with y growing downwards. */
  ink(glyph: number): Rect {
    let box = this.#ink.get(glyph);
    if (!box) {
      const { xBearing = 0, yBearing = 0, width = 0, height = 0 } = this.shaper.glyphExtents(glyph) ?? {};
      const em = UNITS_PER_EM;
      box = { x: xBearing / em, y: -yBearing / em, width: width / em, height: -height / em };
      this.#ink.set(glyph, box);
    }
    return box;
  }

  /** A glyph's outline as SVG path data, in `UNITS_PER_EM`, with y growing upwards. */
  outline(glyph: number): string {
    return this.shaper.glyphToPath(glyph);
  }
}
