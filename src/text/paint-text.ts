import type { Text } from '../actors/text.ts';
import type { Painter } from '../paint/painter.ts';
import { isGradient, type Fill } from '../shapes/gradient.ts';
import { TRANSPARENT } from '../values/color.ts';
import type { Rect } from '../values/geometry.ts';
import { clustersOf } from './clusters.ts';
import type { PlacedText } from './fit-text.ts';
import { colorOf, glyphsOf, piecesOf, type Piece } from './pieces.ts';
import { graphemesOf } from './segments.ts';
import { strokeOf, TextBrush } from './text-brush.ts';
import type { TextLayout } from './text-layout.ts';
import type { TextValues } from './text-properties.ts';

/** Paints backgrounds, then outlines, then letters, then the lines under and through them. */
export function paintText(painter: Painter, text: Text, placed: PlacedText): void {
  const { values, styled } = text;
  const { layout, scale } = placed;
  const [poses, stroke, end] = [text.parts.poses(), strokeOf(values), visibleEnd(styled.text, values)];
  const whole = new TextBrush(painter, placed);
  if (values.typingCursor && values.visibleCharacters !== null) whole.box(cursorAt(layout, end), values.color);
  const isOnePiece = poses.size === 0 && end === Infinity && styled.spans.every(({ style }) => !style.color);
  const isBare = styled.spans.length === 0 && !values.underline && !values.strikethrough;
  if (isOnePiece && isBare) return whole.glyphs(layout, values.color, stroke);

  const pieces = piecesOf(layout, styled, poses, end)
    .filter(isSeen)
    .map((piece) => ({ piece, brush: new TextBrush(painter, placed, piece), color: colorOf(piece) ?? values.color }));
  for (const { piece, brush } of pieces) paintBackground(brush, piece, layout, scale);
  if (isOnePiece) whole.glyphs(layout, values.color, stroke);
  else {
    const inked = pieces.map((it) => ({ ...it, glyphs: glyphsOf(layout, it.piece) }));
    for (const { brush, glyphs, color } of stroke ? inked : []) {
      // Solid under an opaque letter, so that no seam shows between the two; hollow under one that can be seen through.
      brush.glyphs(glyphs, brush.opacity === 1 && isOpaque(color) ? stroke!.color : TRANSPARENT, stroke);
    }
    for (const { brush, glyphs, color } of inked) brush.glyphs(glyphs, color);
  }
  for (const { piece, brush, color } of pieces) {
    const { underline = values.underline, strikethrough = values.strikethrough, decorationColor } = piece.style ?? {};
    const { underlineOffset, underlineThickness, strikeOffset, strikeThickness } = piece.clusters[0].run.metrics;
    if (underline) brush.box(band(piece, layout, underlineOffset, underlineThickness), decorationColor ?? color);
    if (strikethrough) brush.box(band(piece, layout, strikeOffset, strikeThickness), decorationColor ?? color);
  }
}

const isOpaque = (fill: Fill): boolean =>
  isGradient(fill) ? fill.stops.every(({ color }) => color.a === 1) : fill.a === 1;

const isSeen = ({ poses }: Piece): boolean =>
  poses.every(({ part: { values } }) => values.opacity > 0 && values.scaleX !== 0 && values.scaleY !== 0);

/** The offset before which the text is painted. */
function visibleEnd(text: string, { visibleCharacters }: TextValues): number {
  if (visibleCharacters === null) return Infinity;
  // An eased count may fall a rounding error short of the whole number that it has reached.
  const shown = graphemesOf(text).slice(0, Math.floor(visibleCharacters + 1e-9));
  return shown.join('').length;
}

/** A strip as long as a piece, `offset` below its baseline. */
function band({ clusters }: Piece, layout: TextLayout, offset: number, height: number): Rect {
  const [{ left, line }, { right }] = [clusters[0], clusters.at(-1)!];
  return { x: left, y: layout.lines[line].baseline + offset, width: right - left, height };
}

function paintBackground(brush: TextBrush, piece: Piece, layout: TextLayout, scale: number): void {
  const { background, backgroundRadius = 0, backgroundPadding = 0 } = piece.style ?? {};
  if (!background) return;
  const { ascent, descent } = piece.clusters[0].run.metrics;
  const box = band(piece, layout, -ascent, ascent + descent);
  const padding = backgroundPadding * scale;
  brush.box({ ...box, x: box.x - padding, width: box.width + 2 * padding }, background, backgroundRadius * scale);
}

/** A bar beside the last cluster before an offset, or else where the first will be. */
function cursorAt(layout: TextLayout, end: number): Rect {
  const clusters = clustersOf(layout).toSorted((a, b) => a.offset - b.offset);
  const last = clusters.findLast(({ offset }) => offset < end);
  const beside = last ?? clusters.at(0);
  if (!beside) return { x: 0, y: 0, width: 0, height: 0 };
  const { rightToLeft, fontSize, metrics } = beside.run;
  const width = fontSize / 14;
  const x = rightToLeft === Boolean(last) ? beside.left - 1.5 * width : beside.right + 0.5 * width;
  return { x, y: layout.lines[beside.line].baseline - metrics.ascent * 0.85, width, height: metrics.ascent };
}
