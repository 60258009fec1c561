import type { Paragraph } from './paragraph.ts';
import type { ShapedLine } from './shape-line.ts';

/** Spaces, and the characters of scripts that are written without any. */
const STRETCHES = /^[ \u00a0\u3000-\u303f\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u;

/** Widens a line to `width`, by equal amounts after each character that stretches. A line with none stays as it is. */
export function justify({ text }: Paragraph, line: ShapedLine, width: number): ShapedLine {
  const inner = line.runs.flatMap(({ glyphs }) => glyphs);
  const gaps = new Set(
    inner.filter(({ cluster }, index) => {
      const endsCluster = index + 1 < inner.length && inner[index + 1].cluster !== cluster;
      return endsCluster && STRETCHES.test(text.slice(cluster, cluster + 2));
    }),
  );
  if (gaps.size === 0 || line.width >= width) return line;
  const extra = (width - line.width) / gaps.size;
  const runs = line.runs.map((run) => {
    let shift = 0;
    const glyphs = run.glyphs.map((glyph) => {
      const [x, added] = [glyph.x + shift, gaps.has(glyph) ? extra : 0];
      shift += added;
      return { ...glyph, x, advance: glyph.advance + added };
    });
    return { ...run, glyphs, width: run.width + shift };
  });
  return { ...line, runs, width };
}
