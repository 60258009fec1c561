import type { Rect, Size } from '../../src/values/geometry.ts';
import { type Homography, NEAR_PLANE } from '../../src/values/homography.ts';
import { type Bounds, grown, isEmpty, noBounds, wholeOf } from './bounds.ts';
import { Polygon } from './polygon.ts';

/** The output's size, and its pixels per stage pixel. */
export interface View extends Size {
  readonly scaleX: number;
  readonly scaleY: number;
  /** How many pixels beyond the output also count as seen, since a filter may carry them in. */
  readonly margin: number;
}

/** The pixels that count as seen. */
export const boundsOf = (view: View): Bounds => grown(wholeOf(view), view.margin);

/** Slack around the outline, in pixels, for GL's snapping of vertices. */
const SLACK = 1 / 32;
/** A distance in pixels that is too small to change an 8-bit level. */
const HAIR = 1 / 1024;

/**
 * Where a rectangle lands in the output. Even under perspective its four edges are straight lines there, so the
 * distance to each is linear in the pixel's position. The lines are worked out here in doubles, which keeps a huge
 * quad as accurate as a small one. One instance is refilled for item after item.
 */
export class Placement {
  /** Leads from output pixels back to the local plane, as a Homography does. Its last row gives 1 / w. */
  readonly inverse = new Float64Array(9);
  /** For the left, top, right and bottom edge, `edgeX x + edgeY y + edgeC` is how many pixels inside it (x, y) is. */
  readonly edgeX = new Float64Array(4);
  readonly edgeY = new Float64Array(4);
  readonly edgeC = new Float64Array(4);
  /** For each edge, the pixels that a local unit across it spans, times w. Without perspective w is 1. */
  readonly edgeUnit = new Float64Array(4);
  /** Holds the centre of each pixel that the rectangle touches. */
  readonly outline = new Polygon();
  readonly bounds: Bounds = noBounds();
  perspective = false;
  /** Whether the rectangle covers every pixel of `bounds` wholly and no other, so that it needs no antialiasing. */
  solid = false;
  readonly view: View;
  readonly #seen: Bounds;

  constructor(view: View) {
    this.view = view;
    this.#seen = boundsOf(view);
  }

  /** Returns false, and leaves the fields meaningless, when nothing of the rectangle can be seen. */
  place(matrix: Homography, rect: Rect): boolean {
    if (!(rect.width > 0 && rect.height > 0) || !this.#frame(matrix, rect) || !this.#invert(matrix)) return false;
    this.#setEdge(0, 0, 1, rect.x);
    this.#setEdge(1, 3, 1, rect.y);
    this.#setEdge(2, 0, -1, rect.x + rect.width);
    this.#setEdge(3, 3, -1, rect.y + rect.height);

    const { outline, bounds, inverse } = this;
    outline.reset(bounds);
    for (let i = 0; i < 4; i++) {
      // How far outside the edge a pixel's centre is when its corner touches it.
      const reach = (Math.abs(this.edgeX[i]) + Math.abs(this.edgeY[i])) / 2;
      outline.cut(this.edgeX[i], this.edgeY[i], this.edgeC[i] + reach + SLACK);
    }
    if (this.perspective) outline.cut(-inverse[6], -inverse[7], 1 / NEAR_PLANE - inverse[8]);
    outline.measure(bounds);
    if (isEmpty(bounds)) return false;
    this.solid = !this.perspective && this.#settle();
    return true;
  }

  /** Sets `bounds` a pixel outside the corners, which stops the antialiasing of a sharp one from running on. */
  #frame(m: Homography, rect: Rect): boolean {
    const { bounds, view } = this;
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    let inFront = 0;
    for (let corner = 0; corner < 4; corner++) {
      const u = rect.x + (corner & 1) * rect.width;
      const v = rect.y + (corner >> 1) * rect.height;
      const w = m[6] * u + m[7] * v + m[8];
      if (w >= NEAR_PLANE) inFront++;
      const x = ((m[0] * u + m[1] * v + m[2]) * view.scaleX) / w;
      const y = ((m[3] * u + m[4] * v + m[5]) * view.scaleY) / w;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
    // A rectangle that passes the camera may reach any pixel.
    const whole = inFront === 4;
    const seen = this.#seen;
    bounds.left = whole ? Math.max(seen.left, Math.floor(left - 1)) : seen.left;
    bounds.top = whole ? Math.max(seen.top, Math.floor(top - 1)) : seen.top;
    bounds.right = whole ? Math.min(seen.right, Math.ceil(right + 1)) : seen.right;
    bounds.bottom = whole ? Math.min(seen.bottom, Math.ceil(bottom + 1)) : seen.bottom;
    return inFront > 0 && !isEmpty(bounds);
  }

  /** Returns false for a plane that is seen edge-on or scaled to nothing. */
  #invert(m: Homography): boolean {
    const { inverse, view } = this;
    this.perspective = m[6] !== 0 || m[7] !== 0;
    for (let row = 0; row < 3; row++) {
      const a = (row + 1) % 3;
      const b = (row + 2) % 3;
      inverse[3 * row] = m[3 + a] * m[6 + b] - m[3 + b] * m[6 + a];
      inverse[3 * row + 1] = m[6 + a] * m[b] - m[6 + b] * m[a];
      inverse[3 * row + 2] = m[a] * m[3 + b] - m[b] * m[3 + a];
    }
    const divisor = this.perspective ? m[0] * inverse[0] + m[1] * inverse[3] + m[2] * inverse[6] : inverse[8];
    for (let i = 0; i < 9; i += 3) {
      inverse[i] /= divisor * view.scaleX;
      inverse[i + 1] /= divisor * view.scaleY;
      inverse[i + 2] /= divisor;
      if (!Number.isFinite(inverse[i] + inverse[i + 1] + inverse[i + 2])) return false;
    }
    return true;
  }

  /** Sets the edge at which the local coordinate that starts at `inverse[row]` equals `at`. */
  #setEdge(edge: number, row: number, inward: number, at: number): void {
    const { inverse } = this;
    const a = inverse[row] - at * inverse[6];
    const b = inverse[row + 1] - at * inverse[7];
    // An edge in the camera's own plane lies at infinity, and has no direction.
    const length = Math.sqrt(a * a + b * b) || 1e-20;
    this.edgeX[edge] = (inward * a) / length;
    this.edgeY[edge] = (inward * b) / length;
    this.edgeC[edge] = (inward * (inverse[row + 2] - at * inverse[8])) / length;
    this.edgeUnit[edge] = 1 / length;
  }

  /** If each edge is clear of the view or runs between pixels, shrinks the outline to just the covered ones. */
  #settle(): boolean {
    let { left, top, right, bottom } = this.bounds;
    for (let i = 0; i < 4; i++) {
      const a = this.edgeX[i];
      const b = this.edgeY[i];
      const c = this.edgeC[i];
      const least = a * (a > 0 ? left + 0.5 : right - 0.5) + b * (b > 0 ? top + 0.5 : bottom - 0.5) + c;
      if (least >= 0.5 - HAIR) continue;
      const line = Math.round(c);
      if (Math.abs(a * b) > 1e-9 || Math.abs(c - line) > HAIR) return false;
      if (a > 0.5) left = -line;
      else if (a < -0.5) right = line;
      else if (b > 0.5) top = -line;
      else bottom = line;
    }
    if (left >= right || top >= bottom) return false;
    const { bounds } = this;
    bounds.left = left;
    bounds.top = top;
    bounds.right = right;
    bounds.bottom = bottom;
    this.outline.reset(bounds);
    return true;
  }
}
