import { boundsOf } from './runs.ts';
import type { Figure, Run, StrokeStyle } from './shape-item.ts';
import { trimmed, type Trim } from './trim.ts';

interface StrokeValues extends Trim {
  readonly strokeWidth: number;
  readonly strokeCap: StrokeStyle['lineCap'];
  readonly strokeJoin: StrokeStyle['lineJoin'];
  readonly miterLimit: number;
  readonly dash: readonly number[];
  readonly dashOffset: number;
}

/** The area that a shape's stroke covers. */
export function strokeFigure(outline: readonly Run[], values: StrokeValues): Figure {
  const { strokeWidth, strokeCap, strokeJoin, miterLimit, dash, dashOffset } = values;
  const isDashed = dash.some((length) => length > 0);
  const runs = trimmed(outline, values, !isDashed);
  const style = {
    lineWidth: strokeWidth,
    lineCap: strokeCap,
    lineJoin: strokeJoin,
    miterLimit,
    lineDash: !isDashed ? [] : dash.length % 2 ? [...dash, ...dash] : dash,
    lineDashOffset: isDashed ? dashOffset : 0,
  };
  const reach =
    (strokeWidth / 2) * Math.max(strokeJoin === 'miter' ? miterLimit : 1, strokeCap === 'square' ? Math.SQRT2 : 1);
  const { x, y, width, height } = boundsOf(runs);
  return { runs, style, bounds: { x: x - reach, y: y - reach, width: width + 2 * reach, height: height + 2 * reach } };
}
