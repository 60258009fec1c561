import type { Bounds } from './bounds.ts';

/** Each cut adds at most one corner. */
const MAX_CORNERS = 16;

/** A convex polygon that is whittled down from a rectangle, in place. */
export class Polygon {
  /** x and y of each corner in turn. */
  points = new Float64Array(2 * MAX_CORNERS);
  corners = 0;
  #spare = new Float64Array(2 * MAX_CORNERS);

  reset({ left, top, right, bottom }: Bounds): void {
    const { points } = this;
    points[0] = points[6] = left;
    points[1] = points[3] = top;
    points[2] = points[4] = right;
    points[5] = points[7] = bottom;
    this.corners = 4;
  }

  /** Keeps the part where a x + b y + c is not negative. */
  cut(a: number, b: number, c: number): void {
    if (this.corners === 0) return;
    const { points } = this;
    const kept = this.#spare;
    const end = 2 * this.corners;
    let length = 0;
    let x0 = points[end - 2];
    let y0 = points[end - 1];
    let d0 = a * x0 + b * y0 + c;
    for (let i = 0; i < end; i += 2) {
      const x1 = points[i];
      const y1 = points[i + 1];
      const d1 = a * x1 + b * y1 + c;
      if (d0 * d1 < 0) {
        const share = d0 / (d0 - d1);
        kept[length++] = x0 + (x1 - x0) * share;
        kept[length++] = y0 + (y1 - y0) * share;
      }
      if (d1 >= 0) {
        kept[length++] = x1;
        kept[length++] = y1;
      }
      x0 = x1;
      y0 = y1;
      d0 = d1;
    }
    this.#spare = points;
    this.points = kept;
    this.corners = length / 2;
  }

  /** Sets `bounds` to the pixels whose centres the polygon may hold. */
  measure(bounds: Bounds): void {
    bounds.left = bounds.top = Infinity;
    bounds.right = bounds.bottom = -Infinity;
    for (let i = 0; i < 2 * this.corners; i += 2) {
      bounds.left = Math.min(bounds.left, Math.round(this.points[i]));
      bounds.right = Math.max(bounds.right, Math.round(this.points[i]));
      bounds.top = Math.min(bounds.top, Math.round(this.points[i + 1]));
      bounds.bottom = Math.max(bounds.bottom, Math.round(this.points[i + 1]));
    }
  }
}
