import type { Sampler } from '../gl/texture.ts';

/**
 * A shader variant is a set of these flags. On a software rasteriser each instruction is paid for at each pixel, so
 * an item gets only the code that it needs. With none of the four filters, the item is a plain colour.
 */
export const Feature = {
  /** Antialiased edges. */
  EDGES: 1 << 0,
  /** Slanted edges are filtered exactly. The usual ramp is within 5%, but would make a thin line look like rope. */
  HAIRLINE: 1 << 1,
  ROUND: 1 << 2,
  BORDER: 1 << 3,
  PERSPECTIVE: 1 << 4,
  /** The texture holds coverage only. */
  MASK: 1 << 5,
  /** Texels lie exactly on pixels. */
  COPY: 1 << 6,
  BILINEAR: 1 << 7,
  TRILINEAR: 1 << 8,
  ANISOTROPIC: 1 << 9,
  /** These three change how the texture is bound, and none of the code. */
  NEAREST: 1 << 10,
  REPEAT_X: 1 << 11,
  REPEAT_Y: 1 << 12,
  /** The two parts of a gradient. */
  LINEAR: 1 << 13,
  RADIAL: 1 << 14,
  /** The texture and the colour both have full alpha, so neither the colour nor alpha needs working out. */
  OPAQUE: 1 << 15,
} as const;

/** Above its flags, a variant holds the number of its gradient's stops. */
const STOPS_SHIFT = 20;
export const withStops = (features: number, count: number): number => features | (count << STOPS_SHIFT);
export const stopsOf = (features: number): number => features >> STOPS_SHIFT;

const { EDGES, ROUND, BORDER, PERSPECTIVE, COPY, BILINEAR, TRILINEAR, ANISOTROPIC } = Feature;
const FILTERED = BILINEAR | TRILINEAR | ANISOTROPIC;

/** How a variant reads its texture. */
export const samplerOf = (features: number): Sampler => ({
  mipmapped: (features & (TRILINEAR | ANISOTROPIC)) !== 0,
  nearest: (features & Feature.NEAREST) !== 0,
  repeatX: (features & Feature.REPEAT_X) !== 0,
  repeatY: (features & Feature.REPEAT_Y) !== 0,
});

/** Trilinear filtering blurs twice, in the mipmap and in the tap. A quarter of a level nearer is crisp, and still calm. */
export const LOD_BIAS = -0.25;

/** The vec4s that describe an item, and the features that read each. `color` is always read. */
const INPUTS = {
  /** Premultiplied: the fill, or what a texture is multiplied by. */
  color: 0,
  /** See Placement. */
  edgeX: EDGES,
  edgeY: EDGES,
  edgeC: EDGES,
  edgeUnit: ROUND | BORDER,
  /** xyz: the row that gives 1 / w. */
  depth: PERSPECTIVE,
  /** x: radius, y: border width, in local units. */
  shape: ROUND | BORDER,
  borderColor: BORDER,
  /** xyz: the row that gives u / w. w: the level of detail. With COPY, xy: the texel under the output's origin. */
  textureU: COPY | FILTERED,
  /** xyz: the row that gives v / w. w: the texture's own blur, in texels. */
  textureV: FILTERED,
  /** The least and the greatest uv to read. */
  crop: FILTERED,
  /** xyz: the row that gives a linear gradient's offset / w. */
  gradientT: Feature.LINEAR,
  /** xyz: the rows that give the vector / w whose length is a radial gradient's offset. */
  gradientU: Feature.RADIAL,
  gradientV: Feature.RADIAL,
};

export type Input = keyof typeof INPUTS;

export const ALL_INPUTS = Object.keys(INPUTS) as Input[];

/** The inputs of a variant, in the order in which they follow a vertex's position. */
export const inputsOf = (features: number): Input[] =>
  ALL_INPUTS.filter((name) => name === 'color' || INPUTS[name] & features);

const lines = <T>(items: T[], line: (item: T, index: number) => string): string => items.map(line).join('\n');

/**
 * `target` is the output pixel at the layer's first texel, and the layer's size. Row 0 is the top one. Its corner is
 * handed on, since llvmpipe reads a flat input once for a block of pixels, and a uniform once for each pixel.
 */
export function vertexShader(features: number): string {
  const inputs = inputsOf(features);
  return `#version 300 es
uniform vec4 target;
flat out vec2 origin;
layout(location = 0) in vec2 position;
${lines(inputs, (name, i) => `layout(location = ${i + 1}) in vec4 in_${name}; flat out vec4 ${name};`)}
void main() {
  ${lines(inputs, (name) => `${name} = in_${name};`)}
  origin = target.xy;
  gl_Position = vec4((position - target.xy) / target.zw * 2.0 - 1.0, 0.0, 1.0);
}`;
}

/**
 * Nothing is interpolated and no derivative is taken: a fragment is a function of the item's inputs and of the
 * pixel's position in the output. So neither triangulation, batch, scissor nor layer can show in it.
 */
export function fragmentShader(features: number): string {
  const defines = lines(Object.entries(Feature), ([name, flag]) => `#define ${name} ${features & flag ? 1 : 0}`);
  return `#version 300 es
${defines}
precision highp float;
precision highp int;
flat in vec2 origin;
${lines(inputsOf(features), (name) => `flat in vec4 ${name};`)}
#if !PERSPECTIVE
const vec4 depth = vec4(0.0, 0.0, 1.0, 0.0);
#endif
out vec4 result;
${features & EDGES ? COVERAGE : ''}
${features & (COPY | FILTERED) ? SAMPLING : ''}
${stopsOf(features) > 0 ? gradient(stopsOf(features)) : ''}
${MAIN}`;
}

/** Stops are uniforms and not a texture: that keeps them in floats, and is quicker than a tap. See `rampOf`. */
const gradient = (stops: number): string => `
uniform vec4 ramp[${2 * stops - 1}];

vec4 gradientAt(vec2 pixel, float nearness) {
  float offset = 0.0;
#if LINEAR
  offset += dot(gradientT.xy, pixel) + gradientT.z;
#endif
#if RADIAL
  offset += length(vec2(dot(gradientU.xy, pixel) + gradientU.z, dot(gradientV.xy, pixel) + gradientV.z));
#endif
  offset /= nearness;
  vec4 sum = ramp[0];
  ${lines(
    Array.from({ length: stops - 1 }, (_, i) => 2 * i + 1),
    (at) => `sum += ramp[${at}] * clamp(offset * ramp[${at + 1}].x + ramp[${at + 1}].y, 0.0, 1.0);`,
  )}
  return sum;
}

// The R2 sequence, in integers so that every machine agrees. It stays under half a level, so whole levels are kept.
float dither(vec2 pixel) {
  uvec2 at = uvec2(ivec2(floor(pixel)));
  int noise = int((at.x * 3242174889u + at.y * 2447445414u) >> 24);
  return (float(noise) - 127.5) * (0.98 / 256.0 / 255.0);
}`;

const COVERAGE = `
// The share of a pixel between two pairs of edges, given its centre's distance inside each and their unit normals.
// This is a box filter: exact for upright edges, also when both of a pair cross the same pixel.
float between(vec4 inside, vec4 normalX, vec4 normalY) {
#if HAIRLINE
  // A slanted edge sweeps a corner of the pixel first and last, which rounds off both ends of the ramp.
  vec4 major = max(abs(normalX), abs(normalY)), minor = min(abs(normalX), abs(normalY));
  vec4 corner = max(minor - abs(2.0 * abs(inside) - major), 0.0);
  vec4 share = clamp(inside / major + 0.5, 0.0, 1.0) - sign(inside) * corner * corner / (8.0 * major * minor + 1e-9);
#else
  vec4 share = clamp(inside + 0.5, 0.0, 1.0);
#endif
  vec2 span = max(share.xy + share.zw - 1.0, 0.0);
  return span.x * span.y;
}

#if ROUND || BORDER
// The coverage of the rectangle once it is shrunk by inset. nearness is 1 / w.
float coverage(vec4 inside, float nearness, float inset) {
  vec4 shift = inset * edgeUnit;
  inside -= shift * nearness;
#if PERSPECTIVE
  vec4 slopeX = edgeX - shift * depth.x, slopeY = edgeY - shift * depth.y;
  vec4 unit = inversesqrt(slopeX * slopeX + slopeY * slopeY);
  float share = between(inside * unit, slopeX * unit, slopeY * unit);
#else
  vec4 slopeX = edgeX, slopeY = edgeY;
  float share = between(inside, edgeX, edgeY);
#endif
#if ROUND
  // Find the distance to the nearest arc in the local plane, and divide by its gradient to get pixels.
  float radius = max(shape.x - inset, 0.0);
  vec4 perPixel = 1.0 / (edgeUnit * nearness);
  vec4 local = inside * perPixel;
  bvec2 far = lessThan(local.zw, local.xy);
  vec2 fromCentre = radius - min(local.xy, local.zw);
#if PERSPECTIVE
  slopeX = slopeX * perPixel - local * (depth.x / nearness);
  slopeY = slopeY * perPixel - local * (depth.y / nearness);
#else
  slopeX *= perPixel;
  slopeY *= perPixel;
#endif
  vec2 gradient = vec2(dot(fromCentre, mix(slopeX.xy, slopeX.zw, far)), dot(fromCentre, mix(slopeY.xy, slopeY.zw, far)));
  float reach = length(fromCentre);
  float arc = clamp((radius - reach) * reach * inversesqrt(dot(gradient, gradient)) + 0.5, 0.0, 1.0);
  share = min(fromCentre.x, fromCentre.y) > 0.0 && radius > 0.0 ? min(share, arc) : share;
#endif
  return share;
}
#endif`;

const SAMPLING = `
uniform highp sampler2D picture;
const float MAX_RATIO = 8.0;

vec4 sampleAt(vec2 pixel, float nearness) {
#if COPY
  return texelFetch(picture, ivec2(pixel + textureU.xy), 0);
#else
  vec2 uv = (vec2(textureU.x, textureV.x) * pixel.x + vec2(textureU.y, textureV.y) * pixel.y
    + vec2(textureU.z, textureV.z)) / nearness;
#if BILINEAR
  return texture(picture, clamp(uv, crop.xy, crop.zw));
#elif TRILINEAR
  return textureLod(picture, clamp(uv, crop.xy, crop.zw), textureU.w);
#else
  // The pixel covers an ellipse of texels. Its width picks the mipmap, and taps are spread along its length.
  vec2 size = vec2(textureSize(picture, 0));
  vec2 du = (textureU.xy - uv.x * depth.xy) * size.x / nearness;
  vec2 dv = (textureV.xy - uv.y * depth.xy) * size.y / nearness;
  float uu = dot(du, du), vv = dot(dv, dv), skew = dot(du, dv);
  float mean = 0.5 * (uu + vv), gap = length(vec2(0.5 * (uu - vv), skew));
  float major = sqrt(mean + gap);
  float width = max(max(sqrt(max(mean - gap, 0.0)), major / MAX_RATIO), 1.0 + textureV.w);
  vec2 axis = uu > vv ? vec2(mean + gap - vv, skew) : vec2(skew, mean + gap - uu);
  vec2 stride = axis * inversesqrt(dot(axis, axis) + 1e-20) * width / size;
  float lod = log2(width - textureV.w) + ${LOD_BIAS.toFixed(2)};
  // A bell of weights lets less moire through than equal ones, and new taps fade in as the ellipse grows.
  float ratio = clamp(major / width, 1.0, MAX_RATIO), last = floor(ratio - 0.1), total = 0.0;
  vec4 sum = vec4(0.0);
  for (float tap = -last; tap <= last; tap++) {
    float weight = smoothstep(0.0, 1.0, 1.0 - abs(tap) / ratio);
    sum += weight * textureLod(picture, clamp(uv + tap * stride, crop.xy, crop.zw), lod);
    total += weight;
  }
  return sum / total;
#endif
#endif
}`;

const MAIN = `
void main() {
  vec2 pixel = gl_FragCoord.xy + origin;
#if PERSPECTIVE
  // The fringe of a distant edge can lie beyond the horizon.
  float nearness = max(dot(depth.xy, pixel) + depth.z, 1e-6);
#else
  const float nearness = 1.0;
#endif
  result = color;
#if LINEAR || RADIAL
  result *= gradientAt(pixel, nearness);
#endif
#if OPAQUE
  result = vec4(sampleAt(pixel, nearness).rgb, 1.0);
#elif MASK
  result *= sampleAt(pixel, nearness).r;
#elif COPY || BILINEAR || TRILINEAR || ANISOTROPIC
  result *= sampleAt(pixel, nearness);
#endif
#if EDGES
  vec4 inside = edgeX * pixel.x + edgeY * pixel.y + edgeC;
#if ROUND
  float outer = coverage(inside, nearness, 0.0);
#else
  float outer = between(inside, edgeX, edgeY);
#endif
#if BORDER
  float inner = min(coverage(inside, nearness, shape.y), outer);
  result = result * inner + borderColor * (outer - inner);
#else
  result *= outer;
#endif
#endif
#if LINEAR || RADIAL
  result += dither(pixel);
#endif
}`;
