import * as hb from 'harfbuzzjs';
import type { RunMetrics } from '../../src/text/text-layout.ts';
import type { Rect } from '../../src/values/geometry.ts';

/** HarfBuzz counts in integers. This many to the em are finer than a pixel at any useful size. */
export const UNITS_PER_EM = 2 ** 14;

/** A face at one point of its variation axes. Lengths are in ems unless they say otherwise. */
export class Font {
  /** What a `GlyphRun` calls this font. */
  readonly name: string;
  readonly shaper: hb.Font;
  /** Whether some of its glyphs have colours of their own. */
  readonly hasColor: boolean;
  readonly ascent: number;
  /** Positive below the baseline. */
  readonly descent: number;
  readonly lineGap: number;
  readonly #ink = new Map<number, Rect>();

  /** Axes that the face lacks are ignored, and values are held to each axis's range. */
  constructor(name: string, face: hb.Face, axes: Readonly<Record<string, number>>) {
    this.name = name;
    this.hasColor = face.hasColorPaint() || face.hasColorLayers();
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

  /** The box round a glyph's ink in pixels, from its origin, with a margin for HarfBuzz's rounding. */
  ink(glyph: number, fontSize: number): Rect {
    let box = this.#ink.get(glyph);
    if (!box) {
      const { xBearing = 0, yBearing = 0, width = 0, height = 0 } = this.shaper.glyphExtents(glyph) ?? {};
      const margin = width === 0 || height === 0 ? 0 : 1;
      box = { x: xBearing - margin, y: 0 - yBearing - margin, width: width + 2 * margin, height: 2 * margin - height };
      this.#ink.set(glyph, box);
    }
    const scale = fontSize / UNITS_PER_EM;
    return { x: box.x * scale, y: box.y * scale, width: box.width * scale, height: box.height * scale };
  }

  /** The metrics at a size, for text whose baseline is raised by `rise` pixels. */
  metrics(fontSize: number, rise: number): RunMetrics {
    const pixels = (tag: hb.MetricsTag): number =>
      (this.shaper.getMetricPositionWithFallback(tag) * fontSize) / UNITS_PER_EM;
    return {
      ascent: this.ascent * fontSize + rise,
      descent: this.descent * fontSize - rise,
      underlineOffset: 0 - pixels(hb.MetricsTag.UNDERLINE_OFFSET) - rise,
      underlineThickness: pixels(hb.MetricsTag.UNDERLINE_SIZE),
      strikeOffset: 0 - pixels(hb.MetricsTag.STRIKEOUT_OFFSET) - rise,
      strikeThickness: pixels(hb.MetricsTag.STRIKEOUT_SIZE),
    };
  }

  /** A glyph's outline as SVG path data, in `UNITS_PER_EM`, with y growing upwards. */
  outline(glyph: number): string {
    return this.shaper.glyphToPath(glyph);
  }
}
