import type { Color } from '../values/color.ts';
import type { Homography } from '../values/homography.ts';
import { clustersOf, type Cluster } from './clusters.ts';
import { inkBounds, selectGlyphs } from './select-glyphs.ts';
import type { SpanStyle, StyledText } from './spans.ts';
import type { TextLayout } from './text-layout.ts';
import type { Posed } from './text-parts.ts';

/** Neighbouring clusters of one line that have one style and one pose, and so are painted as one. */
export interface Piece {
  readonly clusters: Cluster[];
  readonly style: SpanStyle | undefined;
  /** Outermost first. */
  readonly poses: readonly Posed[];
}

const AT_REST: readonly Posed[] = [];

const samePoses = (a: readonly Posed[], b: readonly Posed[]): boolean =>
  a.length === b.length && a.every((posed, index) => posed === b[index]);

/** Cuts what lies before the offset `end` into as few pieces as will do. */
export function piecesOf(layout: TextLayout, styled: StyledText, posed: Map<Cluster, Posed[]>, end: number): Piece[] {
  const pieces: Piece[] = [];
  let open: Piece | undefined;
  for (const cluster of clustersOf(layout)) {
    const [style, poses] = [styled.spans[cluster.run.span]?.style, posed.get(cluster) ?? AT_REST];
    if (cluster.offset >= end) open = undefined;
    else if (open?.clusters[0].line === cluster.line && open.style === style && samePoses(open.poses, poses)) {
      open.clusters.push(cluster);
    } else pieces.push((open = { clusters: [cluster], style, poses }));
  }
  return pieces;
}

/** A piece's glyphs. Only its own line is searched. */
export function glyphsOf(layout: TextLayout, { clusters }: Piece): TextLayout {
  const { line } = clusters[0];
  const offsets = new Set(clusters.map(({ offset }) => offset));
  const lines = [layout.lines[line]];
  const one = { ...layout, key: `${layout.key}/${line}`, lines, bounds: inkBounds(lines) };
  return selectGlyphs(one, ({ cluster }) => offsets.has(cluster));
}

export const opacityOf = ({ poses }: Piece): number => poses.reduce((all, { part }) => all * part.values.opacity, 1);

/** The innermost part's colour, or else the span's. */
export const colorOf = ({ poses, style }: Piece): Color | undefined =>
  poses.findLast(({ part }) => part.values.color)?.part.values.color ?? style?.color;

/** A plane as a part sees it: scaled, then turned, about the part's pivot, and then shifted. */
export function posedPlane(plane: Homography, { part, box }: Posed): Homography {
  const { translateX, translateY, scaleX, scaleY, rotation, pivotX, pivotY } = part.values;
  const [x, y] = [box.x + pivotX * box.width, box.y + pivotY * box.height];
  const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
  const [a, b, c, d] = [cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY];
  return transformed(plane, [a, b, c, d, translateX + (x - a * x - c * y), translateY + (y - b * x - d * y)]);
}

/** A plane after a transform of its own coordinates, in the order of CSS's `matrix()`. */
export function transformed(m: Homography, [a, b, c, d, e, f]: readonly number[]): Homography {
  const row = (at: number): [number, number, number] => [
    m[at] * a + m[at + 1] * b + 0,
    m[at] * c + m[at + 1] * d + 0,
    m[at] * e + m[at + 1] * f + m[at + 2],
  ];
  return [...row(0), ...row(3), ...row(6)];
}
