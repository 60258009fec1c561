import { clamp, type Rect } from '../../src/values/geometry.ts';
import type { Homography } from '../../src/values/homography.ts';
import type { PictureContext } from './picture.ts';
import type { Placement } from './placement.ts';
import { stretchAt } from './stretch.ts';

/** The block of texels that a drawing is rasterised into. Texel (0, 0) starts at the local origin. */
export interface Sheet extends Rect {
  /** Texels per local unit. */
  readonly density: number;
}

const TEXELS_PER_PIXEL = 2;
/** Scales are rounded to this many steps an octave, so that a zoom reuses its textures. */
const STEPS = 8;
/** Blank texels around the ink, for the filters to fade into. */
const MARGIN = 4;
/** A drawing of more texels than this is cut down to what is in view. */
const WHOLE_AREA = 2 ** 22;
/** Such cuts are made on a grid, so that a scroll reuses its textures too. */
const GRID = 512;

/** The sheet that shows the ink within `bounds` sharply under `matrix`; nothing if it is out of view. */
export function sheetFor(matrix: Homography, bounds: Rect, { placement, maxSide }: PictureContext): Sheet | undefined {
  if (!placement.place(matrix, bounds)) return undefined;
  const { view } = placement;
  const { scale, seen } = survey(placement, bounds);
  const outputScale = Math.max(view.scaleX, view.scaleY);
  // Enough for a drawing that fills the view at any angle. Only steep perspective asks for more, and gets softer.
  const maxArea = 3 * (TEXELS_PER_PIXEL * view.width + 2 * GRID) * (TEXELS_PER_PIXEL * view.height + 2 * GRID);

  for (let step = Math.round(STEPS * clamp(Math.log2(scale / outputScale), -20, 20)); ; step--) {
    const density = TEXELS_PER_PIXEL * outputScale * 2 ** (step / STEPS);
    const whole = texelsOf(bounds, density, 1);
    const small = whole.width * whole.height <= WHOLE_AREA && Math.max(whole.width, whole.height) <= maxSide;
    const sheet = small ? whole : common(whole, texelsOf(seen, density, GRID));
    if (sheet.width * sheet.height > maxArea || Math.max(sheet.width, sheet.height) > maxSide) continue;
    return sheet.width > 0 && sheet.height > 0 ? { ...sheet, density } : undefined;
  }
}

/** The part of `bounds` that is in view, and the most pixels that a local unit spans anywhere in that part. */
function survey(placement: Placement, bounds: Rect): { scale: number; seen: Rect } {
  const { inverse: m, outline } = placement;
  const us: number[] = [];
  const vs: number[] = [];
  let scale = 0;
  for (let i = 0; i < outline.corners; i++) {
    const [x, y] = [outline.points[2 * i], outline.points[2 * i + 1]];
    // The outline's fringe can lie beyond the horizon.
    const nearness = Math.max(m[6] * x + m[7] * y + m[8], 1e-9);
    us.push(clamp((m[0] * x + m[1] * y + m[2]) / nearness, bounds.x, bounds.x + bounds.width));
    vs.push(clamp((m[3] * x + m[4] * y + m[5]) / nearness, bounds.y, bounds.y + bounds.height));
    scale = Math.max(scale, 1 / stretchAt(placement, x, y, 1, 1).minor || 0);
  }
  const [x, y] = [Math.min(...us), Math.min(...vs)];
  return { scale, seen: { x, y, width: Math.max(...us) - x, height: Math.max(...vs) - y } };
}

function texelsOf(rect: Rect, density: number, grid: number): Rect {
  const start = (at: number): number => Math.floor((at * density - MARGIN) / grid) * grid;
  const end = (at: number): number => Math.ceil((at * density + MARGIN) / grid) * grid;
  const [x, y] = [start(rect.x), start(rect.y)];
  return { x, y, width: end(rect.x + rect.width) - x, height: end(rect.y + rect.height) - y };
}

function common(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [right, bottom] = [Math.min(a.x + a.width, b.x + b.width), Math.min(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}
