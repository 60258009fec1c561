import type { TextLayout } from '../text/text-layout.ts';
import { TRANSPARENT, type Color } from '../values/color.ts';
import type { Rect } from '../values/geometry.ts';
import type { Homography } from '../values/homography.ts';
import type { Item, Quad } from './display-list.ts';

/** How a box looks. */
export interface BoxStyle {
  readonly fill: Color;
  readonly radius?: number;
  readonly borderWidth?: number;
  readonly borderColor?: Color;
}

const WHOLE: Rect = { x: 0, y: 0, width: 1, height: 1 };

const hasArea = ({ width, height }: Rect): boolean => width > 0 && height > 0;

const fitRadius = (radius: number, { width, height }: Rect): number => Math.min(radius, width / 2, height / 2);

/** Adds one actor's own content to the display list. Coordinates are the actor's. */
export class Painter {
  readonly #items: Item[];
  readonly #matrix: Homography;
  readonly #opacity: number;

  /** @internal */
  constructor(items: Item[], matrix: Homography, opacity: number) {
    this.#items = items;
    this.#matrix = matrix;
    this.#opacity = opacity;
  }

  /** Fills a rectangle. */
  box(rect: Rect, { fill, radius = 0, borderWidth = 0, borderColor = TRANSPARENT }: BoxStyle): void {
    if (!hasArea(rect) || (fill.a === 0 && (borderWidth === 0 || borderColor.a === 0))) return;
    const matrix = this.#matrix;
    const opacity = this.#opacity;
    radius = fitRadius(radius, rect);
    this.#items.push({ kind: 'box', matrix, rect, radius, opacity, fill, borderWidth, borderColor });
  }

  /** Stretches an image, or the part that `crop` gives in fractions of its size, over a rectangle. */
  image(source: string, rect: Rect, { crop = WHOLE, radius = 0 }: { crop?: Rect; radius?: number } = {}): void {
    if (!hasArea(rect)) return;
    this.#items.push({ kind: 'image', ...this.quad(rect, radius), opacity: this.#opacity, source, crop });
  }

  /** @internal */
  text(layout: TextLayout, color: Color): void {
    if (!hasArea(layout.bounds) || color.a === 0) return;
    this.#items.push({ kind: 'text', matrix: this.#matrix, opacity: this.#opacity, layout, color });
  }

  /** @internal */
  quad(rect: Rect, radius: number): Quad {
    return { matrix: this.#matrix, rect, radius: fitRadius(radius, rect) };
  }
}
