import type { Rect } from '../values/geometry.ts';
import type { Glyph, GlyphRun, TextLayout, TextLine } from './text-layout.ts';

/**
 * Some of a layout's glyphs, where they were, as a layout with its own key and tight bounds. It keeps the lines and
 * runs that have a glyph left; their boxes and the layout's size stay those of the whole.
 */
export function selectGlyphs(
  layout: TextLayout,
  keep: (glyph: Glyph, run: GlyphRun, lineIndex: number) => boolean,
): TextLayout {
  /** The counts at which the answer changes, which name the selection. */
  const edges: number[] = [];
  let count = 0;
  const lines = layout.lines.flatMap((line, lineIndex) => {
    const runs = line.runs.flatMap((run) => {
      const glyphs = run.glyphs.filter((glyph) => {
        const kept = keep(glyph, run, lineIndex);
        if (kept !== (edges.length % 2 === 1)) edges.push(count);
        count++;
        return kept;
      });
      return glyphs.length > 0 ? { ...run, glyphs } : [];
    });
    return runs.length > 0 ? { ...line, runs } : [];
  });
  if (edges.length === 1 && edges[0] === 0) return layout;
  return { ...layout, key: `${layout.key}[${edges.join()}]`, bounds: inkBounds(lines), lines };
}

/** The box round the ink of some lines; empty if they have none. */
export function inkBounds(lines: readonly TextLine[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { glyphs } of lines.flatMap(({ runs }) => runs)) {
    for (const { x, y, ink } of glyphs) {
      if (ink.width === 0 || ink.height === 0) continue;
      left = Math.min(left, x + ink.x);
      top = Math.min(top, y + ink.y);
      right = Math.max(right, x + ink.x + ink.width);
      bottom = Math.max(bottom, y + ink.y + ink.height);
    }
  }
  if (left > right) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}
