import type { GlyphRun, TextLayout, TextLine, TextRequest } from '../../src/text/text-layout.ts';
import { inkBounds } from '../../src/text/select-glyphs.ts';
import { ParagraphBreaker } from './break-lines.ts';
import type { Font } from './font.ts';
import type { FontStack } from './font-stack.ts';
import { type Paragraph, splitParagraphs } from './paragraph.ts';
import type { ShapedLine } from './shape-line.ts';

/** Shapes text, breaks it into lines, and stacks and aligns them. */
export function layOutText(request: TextRequest, fonts: FontStack): TextLayout {
  const { text, fontFamily, fontSize, fontWeight, fontStyle, letterSpacing } = request;
  const limit = (request.wrap ? request.width : null) ?? Infinity;

  let minWidth = 0;
  const shaped = splitParagraphs(text, { fonts, fontSize, letterSpacing }).flatMap((paragraph) => {
    const breaker = new ParagraphBreaker(paragraph);
    minWidth = Math.max(minWidth, breaker.minWidth());
    return breaker.lines(limit).map((line) => ({ paragraph, line }));
  });
  const width = shaped.reduce((widest, { line }) => Math.max(widest, line.width), 0);

  let height = 0;
  const lines = shaped.map(({ paragraph, line }): TextLine => {
    const { above, below } = lineExtent(request, fonts.primary, line);
    const x = ((request.width ?? width) - line.width) * alignment(request.align, paragraph);
    const box = { x, y: height, width: line.width, height: above + below };
    const baseline = height + above;
    height += box.height;
    const runs = placeRuns(line, paragraph.offset, x, baseline, fonts.primary);
    return { box, baseline, start: paragraph.offset + line.start, end: paragraph.offset + line.end, runs };
  });

  // The width is left out, so that a box that grows round its text keeps its texture.
  const places = lines.map(({ end, box, baseline }) => [end, box.x, baseline]);
  const key = JSON.stringify([text, fontFamily, fontSize, fontWeight, fontStyle, letterSpacing, places]);
  return { key, width, minWidth, height, bounds: inkBounds(lines), lines };
}

/** The share of the spare width that goes to the left of a line. */
function alignment(align: TextRequest['align'], { rightToLeft }: Paragraph): number {
  const start = rightToLeft ? 1 : 0;
  return { left: 0, center: 0.5, right: 1, start, end: 1 - start }[align];
}

/** As in CSS, leading goes half above and half below, and a fallback font can add only to an automatic height. */
function lineExtent(request: TextRequest, primary: Font, line: ShapedLine): { above: number; below: number } {
  const { fontSize, lineHeight } = request;
  const fonts = new Set([primary, ...(lineHeight === null ? line.runs.map(({ font }) => font) : [])]);
  let [above, below] = [-Infinity, -Infinity];
  for (const { ascent, descent, lineGap } of fonts) {
    const leading = lineHeight === null ? lineGap : lineHeight - ascent - descent;
    above = Math.max(above, (ascent + leading / 2) * fontSize);
    below = Math.max(below, (descent + leading / 2) * fontSize);
  }
  return { above, below };
}

function placeRuns(line: ShapedLine, offset: number, left: number, baseline: number, primary: Font): GlyphRun[] {
  let pen = left;
  return line.runs.map(({ font, fontSize, level, glyphs, width }) => {
    const x = pen;
    const placed = glyphs.map((glyph) => ({
      ...glyph,
      x: x + glyph.x,
      y: baseline + glyph.y,
      cluster: offset + glyph.cluster,
      ink: font.ink(glyph.id, fontSize),
    }));
    pen += width;
    return {
      font: font.name,
      fontSize,
      rightToLeft: level % 2 === 1,
      span: -1,
      x,
      width,
      metrics: primary.metrics(fontSize, 0),
      glyphs: placed,
    };
  });
}
