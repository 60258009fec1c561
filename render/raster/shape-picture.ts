import type { SKRSContext2D } from '@napi-rs/canvas';
import { WHOLE } from '../../src/paint/display-list.ts';
import type { Figure, Run, ShapeItem } from '../../src/shapes/shape-item.ts';
import type { Bitmap } from '../gl/texture.ts';
import { digestOf } from './digest.ts';
import type { Graded } from './gradient-shading.ts';
import type { Picture, PictureContext } from './picture.ts';
import { sheetFor } from './sheet.ts';
import { sketch } from './sketch.ts';
import { blurTexels } from './supersampling.ts';

/** A shape is a mask that is moved and inked by the shader. It is drawn again only when its figure or scale changes. */
export function shapePicture(item: ShapeItem, context: PictureContext): (Picture & Graded) | undefined {
  const { matrix, figure, color, gradient } = item;
  const sheet = sheetFor(matrix, figure.bounds, context);
  if (!sheet) return undefined;
  const { density, x, y, width, height } = sheet;
  return {
    key: `shape ${density} ${x} ${y} ${width} ${height} ${digestOf(figure)}`,
    cache: 'drawn',
    matrix,
    // Each texel is averaged with the next, which moves its centre on by half a texel.
    rect: { x: (x + 0.5) / density, y: (y + 0.5) / density, width: width / density, height: height / density },
    radius: 0,
    crop: WHOLE,
    tint: color,
    gradient,
    blur: 1,
    async render() {
      const bitmap = await sketch(sheet, (canvas) => {
        canvas.setTransform(density, 0, 0, density, -x, -y);
        draw(figure, canvas);
      });
      return blurTexels(alphaOf(bitmap));
    },
  };
}

function draw({ runs, style }: Figure, canvas: SKRSContext2D): void {
  if (typeof style === 'string') {
    trace(runs, canvas);
    return canvas.fill(style);
  }
  const { lineDash, ...attributes } = style;
  Object.assign(canvas, attributes);
  canvas.setLineDash([...lineDash]);
  for (const group of lineDash.length > 0 ? runs.map((run) => [run]) : [runs]) {
    canvas.lineDashOffset = style.lineDashOffset + (group[0].skipped ?? 0);
    trace(group, canvas);
    canvas.stroke();
  }
}

function trace(runs: readonly Run[], canvas: SKRSContext2D): void {
  canvas.beginPath();
  for (const { segments, closed } of runs) {
    const [start] = segments[0].cubic;
    canvas.moveTo(start.x, start.y);
    for (const { cubic, isLine } of segments) {
      const [, b, c, d] = cubic;
      if (isLine) canvas.lineTo(d.x, d.y);
      else canvas.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y);
    }
    if (closed) canvas.closePath();
  }
}

function alphaOf({ width, height, data }: Bitmap): Bitmap {
  const mask = new Uint8Array(width * height);
  for (let i = 0; i < mask.length; i++) mask[i] = data![4 * i + 3];
  return { width, height, format: 'mask', data: mask };
}
