import { inkBounds } from '../../src/text/select-glyphs.ts';
import type { Glyph, GlyphRun, TextLayout, TextLine, TextRequest } from '../../src/text/text-layout.ts';
import { ParagraphBreaker, TOLERANCE } from './break-lines.ts';
import { ellipsize } from './ellipsis.ts';
import { digest } from './font-file.ts';
import { justify } from './justify.ts';
import { type Paragraph, splitParagraphs } from './paragraph.ts';
import type { ShapedLine } from './shape-line.ts';
import type { TextStyles } from './text-styles.ts';

interface Row {
  readonly paragraph: Paragraph;
  readonly line: ShapedLine;
}

/** Shapes text, breaks it into lines, and stacks and aligns them. */
export function layOutText(request: TextRequest, styles: TextStyles): TextLayout {
  const limit = (request.wrap ? request.width : null) ?? Infinity;
  let minWidth = 0;
  const all = splitParagraphs(request.text, styles, request.direction).flatMap((paragraph) => {
    const breaker = new ParagraphBreaker(paragraph, request.wrapMode);
    minWidth = Math.max(minWidth, breaker.minWidth());
    return breaker.lines(limit).map((line) => ({ paragraph, line }));
  });
  const { rows, truncated } = fitRows(all, request);
  const width = rows.reduce((widest, { line }) => Math.max(widest, line.width), 0);

  let height = 0;
  const lines = rows.map((row): TextLine => {
    const { paragraph, line } = row;
    const { above, below } = lineExtent(request, row);
    const x = ((request.width ?? width) - line.width) * alignment(request.align, paragraph);
    const box = { x, y: height, width: line.width, height: above + below };
    const baseline = height + above;
    height += box.height;
    const runs = placeRuns(row, x, baseline, styles);
    return { box, baseline, start: paragraph.offset + line.start, end: paragraph.offset + line.end, runs };
  });
  return { key: keyOf(lines), width, minWidth, height, bounds: inkBounds(lines), lines, truncated };
}

/** Applies the line limit, the ellipsis and justification. */
function fitRows(all: readonly Row[], request: TextRequest): { rows: Row[]; truncated: boolean } {
  const { ellipsis = 'none', maxLines, width } = request;
  const limit = (width ?? Infinity) + TOLERANCE;
  const shown = all.slice(0, Math.max(1, maxLines ?? Infinity));
  const hidden = all.slice(shown.length).filter(({ line }) => line.runs.length > 0);
  let truncated = hidden.length > 0;
  const rows = shown.map(({ paragraph, line }, index) => {
    const cutOff = hidden.length > 0 && index === shown.length - 1;
    if (ellipsis !== 'none' && (cutOff || line.width > limit)) {
      truncated = true;
      // A line cannot end with the end of the text if that is in another paragraph.
      const place = cutOff && hidden.at(-1)!.paragraph !== paragraph ? 'end' : ellipsis;
      const part = { start: line.start, end: cutOff ? paragraph.text.length : line.end };
      return { paragraph, line: ellipsize(paragraph, part, place, limit) };
    }
    const stretched = request.justify && width !== null && line.end < paragraph.text.length;
    return { paragraph, line: stretched ? justify(paragraph, line, width) : line };
  });
  return { rows, truncated };
}

/** Made of what is drawn, so that a box that grows round its text keeps its texture. A font's name holds its content. */
function keyOf(lines: readonly TextLine[]): string {
  const describe = ({ font, fontSize, glyphs }: GlyphRun): unknown[] => [
    font,
    fontSize,
    glyphs.map(({ id, x, y, cluster }) => [id, x, y, cluster]),
  ];
  return digest(JSON.stringify(lines.map(({ runs }) => runs.map(describe))));
}

/** The share of the spare width that goes to the left of a line. */
function alignment(align: TextRequest['align'], { rightToLeft }: Paragraph): number {
  const start = rightToLeft ? 1 : 0;
  return { left: 0, center: 0.5, right: 1, start, end: 1 - start }[align];
}

/**
 * As in CSS, leading goes half above and half below, and a fallback font can add only to an automatic height. Emoji
 * add nothing, so that one does not push its line away from the others.
 */
function lineExtent({ lineHeight }: TextRequest, { paragraph, line }: Row): { above: number; below: number } {
  const runs = line.runs.length > 0 ? line.runs : [{ style: paragraph.style, font: paragraph.style.fonts.primary }];
  let [above, below] = [-Infinity, -Infinity];
  for (const { style, font } of runs) {
    const { fonts, fontSize, rise } = style;
    const counted = lineHeight === null && !font.hasColor ? [fonts.primary, font] : [fonts.primary];
    for (const { ascent, descent, lineGap } of counted) {
      const leading = lineHeight === null ? lineGap : lineHeight - ascent - descent;
      above = Math.max(above, (ascent + leading / 2) * fontSize + rise);
      below = Math.max(below, (descent + leading / 2) * fontSize - rise);
    }
  }
  return { above, below };
}

/** Moves a line's glyphs to their place in the layout, and cuts its runs wherever the span changes. */
function placeRuns({ paragraph, line }: Row, left: number, baseline: number, styles: TextStyles): GlyphRun[] {
  const placed: GlyphRun[] = [];
  let origin = left;
  for (const { font, style, level, glyphs, width } of line.runs) {
    const { fontSize, rise } = style;
    const metrics = style.fonts.primary.metrics(fontSize, rise);
    const shared = { font: font.name, fontSize, rightToLeft: level % 2 === 1, colored: font.hasColor, metrics };
    let run: (GlyphRun & { width: number; glyphs: Glyph[] }) | undefined;
    let pen = origin;
    for (const { id, x, y, advance, cluster: own } of glyphs) {
      const cluster = paragraph.offset + own;
      const span = styles.spanAt(cluster);
      if (run?.span !== span) placed.push((run = { ...shared, span, x: pen, width: 0, glyphs: [] }));
      run.glyphs.push({ id, x: origin + x, y: baseline + y - rise, advance, cluster, ink: font.ink(id, fontSize) });
      pen += advance;
      run.width = Math.max(0, Math.min(pen, left + line.width) - run.x);
    }
    origin += width;
  }
  return placed;
}
