import type { BoxItem, Quad } from '../../src/paint/display-list.ts';
import type { Color } from '../../src/values/color.ts';
import { clamp } from '../../src/values/geometry.ts';
import type { Texture } from '../gl/texture.ts';
import type { Inputs } from './batch.ts';
import { type Graded, shadeGradient } from './gradient-shading.ts';
import type { Layer } from './layers.ts';
import type { Picture } from './picture.ts';
import type { Placement } from './placement.ts';
import { Feature, LOD_BIAS } from './shaders.ts';
import { stretchAt } from './stretch.ts';

// Each function here fills in the shader inputs for one side of an item, and returns the features that read them.

/** A pixel's footprint counts as round, or as no larger than a texel, up to this factor. */
const TOLERANCE = 1.1;
/** In pixels. */
const HAIRLINE_WIDTH = 4;
/** A limit for texture coordinates that none reaches. */
const ENDLESS = 1e30;

function set(input: Float32Array, x: number, y: number, z: number, w: number): void {
  input[0] = x;
  input[1] = y;
  input[2] = z;
  input[3] = w;
}

function setColor(input: Float32Array, { r, g, b, a }: Color, opacity: number): void {
  const alpha = a * opacity;
  set(input, (r / 255) * alpha, (g / 255) * alpha, (b / 255) * alpha, alpha);
}

/** The edges and corners of a placed quad. */
export function shadeShape(inputs: Inputs, placement: Placement, { rect, radius }: Quad, borderWidth = 0): number {
  if (placement.solid && radius <= 0 && borderWidth <= 0) return 0;
  const { edgeX, edgeY, edgeC, edgeUnit, inverse } = placement;
  for (let i = 0; i < 4; i++) {
    inputs.edgeX[i] = edgeX[i];
    inputs.edgeY[i] = edgeY[i];
    inputs.edgeC[i] = edgeC[i];
    inputs.edgeUnit[i] = edgeUnit[i];
  }
  set(inputs.depth, inverse[6], inverse[7], inverse[8], 0);
  set(inputs.shape, radius, borderWidth, 0, 0);
  const details = (radius > 0 ? Feature.ROUND : 0) | (borderWidth > 0 ? Feature.BORDER : 0);
  const { perspective } = placement;
  const slanted = perspective || Math.abs(edgeX[0] * edgeY[0]) + Math.abs(edgeX[1] * edgeY[1]) > 1e-9;
  const thinnest = Math.min((borderWidth || rect.width) * edgeUnit[0], (borderWidth || rect.height) * edgeUnit[1]);
  const hairline = slanted && thinnest < HAIRLINE_WIDTH ? Feature.HAIRLINE : 0;
  return Feature.EDGES | hairline | details | (details && perspective ? Feature.PERSPECTIVE : 0);
}

/** A box's shape and colours. */
export function shadeBox(inputs: Inputs, placement: Placement, box: BoxItem & Graded): number {
  setColor(inputs.color, box.fill, box.opacity);
  setColor(inputs.borderColor, box.borderColor, box.opacity);
  return shadeShape(inputs, placement, box, box.borderWidth) | shadeGradient(inputs, placement, box.gradient);
}

/** A layer, shown where it was drawn. */
export function shadeLayer(inputs: Inputs, { bounds }: Layer, opacity: number): number {
  inputs.color.fill(opacity);
  set(inputs.textureU, -bounds.left, -bounds.top, 0, 0);
  return Feature.COPY;
}

/** A picture's shape and texture, with the cheapest filter that does it justice. */
export function shadePicture(
  inputs: Inputs,
  placement: Placement,
  picture: Picture & Graded,
  texture: Texture,
  opacity: number,
): number {
  const { rect, crop, tint, blur, sampling } = picture;
  const { width, height } = texture;
  const { inverse: m, perspective } = placement;
  let features = shadeShape(inputs, placement, picture);
  if (texture.format === 'mask') {
    features |= Feature.MASK | shadeGradient(inputs, placement, picture.gradient);
    setColor(inputs.color, tint, opacity);
  } else {
    inputs.color.fill(tint.a * opacity);
    if (texture.isOpaque && tint.a * opacity === 1) features |= Feature.OPAQUE;
  }

  // Texels per local unit, and then the rows that lead from an output pixel to a texel.
  const unitX = (crop.width * width) / rect.width;
  const unitY = (crop.height * height) / rect.height;
  const [ux, uy, uc] = texelRow(m, 0, unitX, crop.x * width - rect.x * unitX);
  const [vx, vy, vc] = texelRow(m, 3, unitY, crop.y * height - rect.y * unitY);
  const drift = Math.abs(ux - 1) + Math.abs(uy) + Math.abs(vx) + Math.abs(vy - 1);
  const [repeatX, repeatY] = [repeats(crop.x, crop.width), repeats(crop.y, crop.height)];
  features |= (repeatX ? Feature.REPEAT_X : 0) | (repeatY ? Feature.REPEAT_Y : 0);
  if (
    placement.solid &&
    !repeatX &&
    !repeatY &&
    drift < 1e-8 &&
    Math.abs(uc - Math.round(uc)) + Math.abs(vc - Math.round(vc)) < 1e-4
  ) {
    set(inputs.textureU, Math.round(uc), Math.round(vc), 0, 0);
    return features | Feature.COPY;
  }

  const { left, top, right, bottom } = placement.bounds;
  const { major, minor } = stretchAt(placement, (left + right) / 2, (top + bottom) / 2, unitX, unitY);
  const lod = Math.log2(Math.max(major - blur, 1)) + LOD_BIAS;
  set(inputs.textureU, ux / width, uy / width, uc / width, lod);
  set(inputs.textureV, vx / height, vy / height, vc / height, blur);
  set(
    inputs.crop,
    repeatX ? -ENDLESS : firstCentre(crop.x, width),
    repeatY ? -ENDLESS : firstCentre(crop.y, height),
    repeatX ? ENDLESS : 1 - firstCentre(1 - crop.x - crop.width, width),
    repeatY ? ENDLESS : 1 - firstCentre(1 - crop.y - crop.height, height),
  );
  if (perspective) features |= Feature.PERSPECTIVE;
  const filter = major > 1 + 1e-6 ? sampling?.minificationFilter : sampling?.magnificationFilter;
  if (filter === 'nearest') return features | Feature.BILINEAR | Feature.NEAREST;
  if (filter === 'linear') return features | Feature.BILINEAR;
  if (perspective) return features | Feature.ANISOTROPIC;
  if (major > TOLERANCE * Math.max(minor, 1 + blur)) return features | Feature.ANISOTROPIC;
  return features | (lod > 0 ? Feature.TRILINEAR : Feature.BILINEAR);
}

/** Whether a crop leaves the picture along one axis. */
export const repeats = (start: number, length: number): boolean => start < -1e-9 || start + length > 1 + 1e-9;

const texelRow = (m: Float64Array, row: number, unit: number, origin: number): number[] => [
  m[row] * unit + m[6] * origin,
  m[row + 1] * unit + m[7] * origin,
  m[row + 2] * unit + m[8] * origin,
];

/** The centre of the first texel from `edge` on. Reading stops there, lest what was cropped away bleed in. */
const firstCentre = (edge: number, texels: number): number =>
  (clamp(Math.floor(edge * texels + 1e-6), 0, texels - 1) + 0.5) / texels;
