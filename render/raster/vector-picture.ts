import { WHOLE, type ImageItem } from '../../src/paint/display-list.ts';
import { clamp, type Rect } from '../../src/values/geometry.ts';
import type { LottieAsset } from '../media/lottie-asset.ts';
import type { SvgAsset } from '../media/svg-asset.ts';
import type { VectorView } from '../media/vector.ts';
import type { Picture, PictureContext } from './picture.ts';
import { repeats } from './shading.ts';
import { sheetFor, type Sheet } from './sheet.ts';
import { blurTexels } from './supersampling.ts';

/** The longest side of one tile of a repeated picture, in texels. */
const MAX_TILE = 4096;
const EPSILON = 1e-9;

/** An SVG or a Lottie is drawn afresh at the scale at which it lands. */
export function vectorPicture(
  item: ImageItem,
  asset: SvgAsset | LottieAsset,
  context: PictureContext,
): Omit<Picture, 'tint'> | undefined {
  const { matrix, rect, radius, crop, frame = 0 } = item;
  const sheet = sheetFor(matrix, rect, context);
  if (!sheet) return undefined;
  const drawn = (view: VectorView, blur: number): Pick<Picture, 'key' | 'cache' | 'matrix' | 'blur' | 'render'> => ({
    key: `${asset.key} ${frame} ${blur} ${JSON.stringify(view)}`,
    cache: 'drawn',
    matrix,
    blur,
    render: () => asset.draw(view, frame).then((bitmap) => (blur > 0 ? blurTexels(bitmap) : bitmap)),
  });

  if (repeats(crop.x, crop.width) || repeats(crop.y, crop.height)) {
    const texels = (side: 'width' | 'height'): number =>
      clamp(Math.round((sheet.density * rect[side]) / crop[side]), 1, MAX_TILE);
    const whole = { x: 0, y: 0, width: texels('width'), height: texels('height') };
    return { ...drawn({ ...whole, whole, clip: whole, radius: 0 }, 0), rect, radius, crop };
  }

  // A Lottie is new in each frame anyway, so it gains nothing from a texture that can be reused as it moves.
  const exact = asset.kind === 'lottie' ? pixelSheet(item, context) : undefined;
  const { density, x, y, width, height } = exact ?? sheet;
  const blur = exact ? 0 : 1;
  const clip = { ...scaled(rect, density), x: rect.x * density - x, y: rect.y * density - y };
  const full = { width: clip.width / crop.width, height: clip.height / crop.height };
  const whole = { ...full, x: clip.x - crop.x * full.width, y: clip.y - crop.y * full.height };
  return {
    ...drawn({ width, height, whole, clip, radius: radius * density }, blur),
    // Averaging each texel with the next moves its centre on by half a texel.
    rect: scaled({ x: x + blur / 2, y: y + blur / 2, width, height }, 1 / density),
    radius: 0,
    crop: WHOLE,
  };
}

const scaled = ({ x, y, width, height }: Rect, by: number): Rect => ({
  x: x * by,
  y: y * by,
  width: width * by,
  height: height * by,
});

/** A sheet whose texels are the output's own pixels, for an upright picture that is not far larger than the view. */
function pixelSheet({ matrix, rect }: ImageItem, { placement: { view }, maxSide }: PictureContext): Sheet | undefined {
  const [a, b, left, c, d, top, p, q] = matrix.map((entry) => entry / matrix[8]);
  const density = a * view.scaleX;
  if (density <= 0 || [b, c, p, q, density - d * view.scaleY].some((entry) => Math.abs(entry) > EPSILON))
    return undefined;
  const span = (origin: number, from: number, length: number): [number, number] => {
    const first = Math.floor(origin + from * density) - 1;
    return [first - origin, Math.ceil(origin + (from + length) * density) + 1 - first];
  };
  const [x, width] = span(left * view.scaleX, rect.x, rect.width);
  const [y, height] = span(top * view.scaleY, rect.y, rect.height);
  const fits = width * height <= 4 * view.width * view.height && Math.max(width, height) <= maxSide;
  return fits ? { x, y, width, height, density } : undefined;
}
