import type { TextLayout } from '../../text/text-layout.ts';
import type { TextRange } from '../../text/segments.ts';

/** The glyphs of a layout that lie inside a span of its text, or those outside, moved sideways. */
export function layoutPart(layout: TextLayout, { start, end }: TextRange, inside: boolean, shift: number): TextLayout {
  if (shift === 0 && !inside && start === end) return layout;
  const lines = layout.lines.map((line) => ({
    ...line,
    box: { ...line.box, x: line.box.x + shift },
    runs: line.runs.map((run) => ({
      ...run,
      glyphs: run.glyphs
        .filter(({ cluster }) => (cluster >= start && cluster < end) === inside)
        .map((glyph) => ({ ...glyph, x: glyph.x + shift })),
    })),
  }));
  const key = JSON.stringify([layout.key, start, end, inside, shift]);
  return { ...layout, key, lines, bounds: { ...layout.bounds, x: layout.bounds.x + shift } };
}
