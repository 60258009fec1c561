import type { Draw } from '../content/canvas-context.ts';
import { recordDrawing } from '../content/canvas-recorder.ts';
import { pixels, type Pixels } from '../content/pixels.ts';
import type { Host } from '../scene/host.ts';
import type { TextLayout, TextRequest } from '../text/text-layout.ts';
import { TRANSPARENT, type Color, type ColorInput } from '../values/color.ts';
import type { Point, Rect, Size } from '../values/geometry.ts';
import type { Homography } from '../values/homography.ts';
import * as types from '../values/types.ts';
import { readValue } from '../values/value-type.ts';
import { WHOLE, type Item, type Quad, type Sampling } from './display-list.ts';
import { scalingFilter } from './scaling-filter.ts';
import { readTextStyle, type TextStyle } from './text-style.ts';

/** How a box looks. */
export interface BoxStyle {
  readonly fill?: ColorInput;
  readonly radius?: number;
  readonly borderWidth?: number;
  readonly borderColor?: ColorInput;
}

/** How an image or a drawing is shown. */
export interface PictureStyle extends Partial<Sampling> {
  /** The part to show, in fractions of its size. Beyond 0 to 1 it repeats. */
  readonly crop?: Rect;
  /** The frame of an animated image, from 0. */
  readonly frame?: number;
  readonly radius?: number;
}

const BLACK: Color = { r: 0, g: 0, b: 0, a: 1 };
const imageSource = types.either(types.asset, pixels);

const hasArea = ({ width, height }: Size): boolean => width > 0 && height > 0;

/** Checks a rectangle and copies it. This runs for every item, so the general reader is left to the rare cases. */
function readRect(input: types.RectInput, place: string): Rect {
  const { x, y, width, height } = (input ?? {}) as Rect;
  const isPlain = [x, y, width, height].every(Number.isFinite) && width >= 0 && height >= 0;
  return isPlain ? { x, y, width, height } : readValue(types.rect, input, place);
}

/** Adds one actor's own content to the display list. Coordinates are the actor's. A bad value is an InputError. */
export class Painter {
  readonly #items: Item[];
  readonly #matrix: Homography;
  readonly #opacity: number;
  readonly #host: Host;

  /** @internal */
  constructor(items: Item[], matrix: Homography, opacity: number, host: Host) {
    this.#items = items;
    this.#matrix = matrix;
    this.#opacity = opacity;
    this.#host = host;
  }

  /** Fills a rectangle, and gives it a border inside its edge. */
  box(area: types.RectInput, style: BoxStyle): void {
    const fill = readValue(types.color, style.fill ?? TRANSPARENT, 'the fill of box()');
    const borderWidth = readValue(types.length, style.borderWidth ?? 0, 'the borderWidth of box()');
    const border = style.borderColor ?? (borderWidth > 0 ? BLACK : TRANSPARENT);
    const borderColor = readValue(types.color, border, 'the borderColor of box()');
    this.checkedBox(readRect(area, 'the rectangle of box()'), style.radius ?? 0, fill, borderWidth, borderColor);
  }

  /** @internal As `box`, for values that have been through their properties' types already. */
  checkedBox(rect: Rect, wantedRadius: number, fill: Color, borderWidth: number, borderColor: Color): void {
    const { matrix, radius } = this.quad(rect, wantedRadius);
    if (!hasArea(rect) || (fill.a === 0 && (borderWidth === 0 || borderColor.a === 0))) return;
    this.#items.push({ kind: 'box', matrix, rect, radius, opacity: this.#opacity, fill, borderWidth, borderColor });
  }

  /** Stretches an image file, or pixels, over a rectangle. */
  image(image: string | Pixels, area: types.RectInput, style: PictureStyle = {}): void {
    const source = readValue(imageSource, image, 'the source of image()');
    // Asked now, so that the error for a missing file can name the actor.
    if (typeof source === 'string') this.#host.imageSize(source);
    const shown = this.#picture('image()', area, style);
    const frame = readValue(types.length, style.frame ?? 0, 'the frame of image()');
    if (shown) this.#items.push({ kind: 'image', ...shown, source, ...(frame > 0 && { frame }), ...samplingOf(style) });
  }

  /** Stretches a Canvas 2D drawing over a rectangle. It is drawn at `size`, by default the rectangle's. */
  canvas(draw: Draw, area: types.RectInput, style: PictureStyle & { readonly size?: Size } = {}): void {
    const shown = this.#picture('canvas()', area, style);
    if (!shown) return;
    const drawing = recordDrawing(
      draw,
      readValue(types.size, style.size ?? shown.rect, 'the size of canvas()'),
      this.#host,
    );
    if (hasArea(drawing) && drawing.commands.length > 0) this.#items.push({ kind: 'drawing', ...shown, drawing });
  }

  /** Sets text with its top-left corner at a point, and returns its size. The style has the names of Text's properties. */
  text(text: string, at: types.PointInput, style?: TextStyle): Size;
  /** @internal */
  text(layout: TextLayout, color: Color): Size;
  text(text: string | TextLayout, second: types.PointInput | Color, style: TextStyle = {}): Size {
    if (typeof text === 'object' && text) return this.#layout(text, second as Color, this.#matrix);
    const { color, ...font } = readTextStyle(style);
    const request: TextRequest = { text: readValue(types.string, text, 'the text of text()'), ...font };
    const at = readValue(types.point, second, 'the point of text()');
    return this.#layout(this.#host.layoutText(request), color, moved(this.#matrix, at));
  }

  /** @internal Adds whatever `make` builds from the actor's plane and the opacity that its items take. */
  add(make: (matrix: Homography, opacity: number) => Item): void {
    this.#items.push(make(this.#matrix, this.#opacity));
  }

  /** @internal */
  quad(rect: Rect, radius: number): Quad {
    readValue(types.length, radius, 'the radius');
    return { matrix: this.#matrix, rect, radius: Math.min(radius, rect.width / 2, rect.height / 2) };
  }

  #layout(layout: TextLayout, color: Color, matrix: Homography): Size {
    if (hasArea(layout.bounds) && color.a > 0) {
      this.#items.push({ kind: 'text', matrix, opacity: this.#opacity, layout, color });
    }
    return { width: layout.width, height: layout.height };
  }

  #picture(call: string, area: types.RectInput, style: PictureStyle): (Quad & { opacity: number; crop: Rect }) | null {
    const quad = this.quad(readRect(area, `the rectangle of ${call}`), style.radius ?? 0);
    if (!hasArea(quad.rect)) return null;
    const crop = readRect(style.crop ?? WHOLE, `the crop of ${call}`);
    return hasArea(crop) ? { ...quad, opacity: this.#opacity, crop } : null;
  }
}

function samplingOf(style: PictureStyle): { sampling?: Sampling } {
  const read = (name: keyof Sampling): Sampling[typeof name] =>
    readValue(scalingFilter, style[name] ?? 'trilinear', name);
  const sampling = { minificationFilter: read('minificationFilter'), magnificationFilter: read('magnificationFilter') };
  return sampling.minificationFilter === 'trilinear' && sampling.magnificationFilter !== 'nearest' ? {} : { sampling };
}

function moved(m: Homography, { x, y }: Point): Homography {
  const origin = (row: number): number => m[row] * x + m[row + 1] * y + m[row + 2];
  return [m[0], m[1], origin(0), m[3], m[4], origin(3), m[6], m[7], origin(6)];
}
