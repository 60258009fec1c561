import fc from 'fast-check';
import { assets, at, box, color, group, image, png, quad, rect, swung, text } from './drawing.ts';

export const SIZE = { width: 128, height: 96 };

const speckle = (x, y) => [(x * 97) % 256, (y * 57) % 256, (x * y) % 256];
const sources = [
  png('veil.png', 24, 24, (x, y) => [...speckle(x, y), 128 + x]),
  png('photo.png', 50, 50, (x, y) => [...speckle(x, y), 255]),
  { width: 2, height: 1, data: [255, 0, 0, 255, 0, 255, 0, 90] },
];
// A video is stood in for by a flat colour for each frame: the rasteriser sees only bitmaps.
assets.clips.clip = () => ({ file: { key: 'clip' } });
assets.clips.frame = async (_, frame) => {
  return { width: 1, height: 1, format: 'rgba', data: Uint8Array.of(80 * frame, 99, 0, 255), isFleeting: true };
};

const AREA = rect(-12, -12, 24, 24);
const WHOLE = rect(0, 0, 1, 1);
const corners = [
  { x: -12, y: -12 },
  { x: 12, y: -4 },
  { x: 0, y: 12 },
];
const segments = corners.map((from, i) => ({
  cubic: [from, from, corners[(i + 1) % 3], corners[(i + 1) % 3]],
  isLine: true,
}));
const figure = { runs: [{ segments, closed: true }], style: 'nonzero', bounds: AREA };
const stops = ['red', '#00f8'].map((css, offset) => ({ offset, color: color(css) }));
const drawingIn = (ink) => {
  const pen = { ink, globalAlpha: 1, lineDash: [] };
  return { width: 9, height: 9, commands: [{ call: 'fillRect', args: [1, 1, 6, 7], pen }] };
};

const tenths = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((n) => n / 10);
const [x, y] = [tenths(0, SIZE.width), tenths(0, SIZE.height)];
const matrix = fc.oneof(
  fc.tuple(fc.nat(SIZE.width), fc.nat(SIZE.height)).map((place) => at(...place)),
  fc.tuple(x, y, tenths(0, 360), tenths(0.2, 2)).map((pose) => at(...pose)),
  fc.tuple(x, y, tenths(0, 360)).map((pose) => swung(...pose)),
);
const shape = fc.tuple(matrix, fc.constantFrom(0, 0, 5)).map(([m, radius]) => quad(AREA, m, radius));
const wide = fc.tuple(matrix, fc.constantFrom(0, 9)).map(([m, radius]) => quad(rect(-50, -40, 100, 80), m, radius));
const fill = fc.constantFrom('red', '#08f8', '#fff');
const opacity = fc.constantFrom(1, 1, 0.6);
const gradient = fc.constantFrom(undefined, { linear: [1 / 24, 0, 0.5], stops });
const made = (parts, make) => fc.tuple(...parts).map((values) => make(...values));

const leaf = fc.oneof(
  made([shape, fill, fc.nat(1), gradient], (s, css, borderWidth, gradient) => box(s, css, { borderWidth, gradient })),
  made([fc.oneof(shape, wide), fc.constantFrom(...sources)], (s, source) => image(source, s)),
  made([matrix, fill], (m, css) => text('Ag', m, css, 14)),
  made([matrix, fill], (m, css) => ({ kind: 'shape', matrix: m, opacity: 1, figure, color: color(css) })),
  made([shape, fill], (s, css) => ({ kind: 'drawing', ...s, opacity: 1, crop: WHOLE, drawing: drawingIn(color(css)) })),
  made([shape, fc.nat(2)], (s, frame) => ({ ...image('clip.mp4', s), kind: 'video', owner: 'clip', frame })),
);

const glsl = 'vec4 effect(vec2 uv) { return source(uv.yx) + vec4(0.0, 0.2, 0.0, 0.2); }';
const vertex = made([x, y, x, y], (a, b, c, d) => ({ from: [a, b, 1], to: [c, d, 1], light: 0.9, isBack: false }));
const rows = [
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [-1, 0, 0, 1],
];
const filter = fc.oneof(
  fc.constant({ kind: 'color', rows }),
  fc.constantFrom(1.5, 5).map((radius) => ({ kind: 'blur', kernel: 'gaussian', radius })),
  made([tenths(-9, 9), fc.constantFrom(0, 1.5), fc.nat(1)], (shift, radius, spread) => {
    return { kind: 'shadow', offset: { x: shift, y: 4 }, radius, spread, color: color('#000a') };
  }),
  made([wide, fc.boolean()], (s, inverted) => ({ kind: 'mask', items: [box(s)], mode: 'alpha', inverted })),
  fc.constantFrom('multiply', 'difference', 'normal').map((mode) => ({ kind: 'blend', mode })),
  wide.map((s) => ({
    kind: 'shader',
    label: 'a',
    glsl,
    uniforms: {},
    box: { ...s, rect: rect(0, 0, 40, 30) },
    padding: 2,
  })),
  fc.tuple(vertex, vertex, vertex).map((vertices) => ({ kind: 'mesh', vertices, back: color('white') })),
);

const { item } = fc.letrec((tie) => {
  const items = fc.array(tie('item'), { minLength: 1, maxLength: 3 });
  return {
    item: fc.oneof(
      { maxDepth: 2 },
      leaf,
      made([items, fc.option(wide), opacity], (items, clip, opacity) => group(items, { clip, opacity })),
      made([items, filter, opacity], (items, filter, opacity) => ({ kind: 'filter', opacity, filter, items })),
    ),
  };
});

const nudged = (it) =>
  it.matrix ? { ...it, matrix: it.matrix.with(2, it.matrix[2] + 2.3) } : { ...it, items: it.items.map(nudged) };

const EDITS = {
  insert: (items, i, fresh) => items.toSpliced(i, 0, fresh),
  remove: (items, i) => items.toSpliced(i, 1),
  replace: (items, i, fresh) => items.with(i, fresh),
  raise: (items, i) => [...items.toSpliced(i, 1), items[i]],
  fade: (items, i) => items.with(i, { ...items[i], opacity: items[i].opacity < 1 ? 1 : 0.4 }),
  nudge: (items, i) => items.with(i, nudged(items[i])),
};

/** Makes an edit as far down the nest of items as `path` leads. */
function edited(items, { path: [step, ...path], name, fresh }) {
  if (items.length === 0) return [fresh];
  const i = step % items.length;
  if (path.length === 0 || !items[i].items) return EDITS[name](items, i, fresh);
  return items.with(i, { ...items[i], items: edited(items[i].items, { path, name, fresh }) });
}

const edit = fc.record({
  path: fc.array(fc.nat(20), { minLength: 1, maxLength: 3 }),
  name: fc.constantFrom(...Object.keys(EDITS)),
  fresh: item,
});
const backdrop = fc.constantFrom(
  [],
  [image(sources[1], quad(rect(-3.3, -2.1, 140, 110)))],
  [box(quad(rect(0, 0, 128, 60)), 'teal')],
);

/** The items of a run of frames, of every kind, in which each frame is an edit or two away from the last. */
export const film = made(
  [
    backdrop,
    fc.array(item, { minLength: 4, maxLength: 7 }),
    fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: 20, maxLength: 20 }),
  ],
  (behind, first, steps) => {
    const frames = [[...behind, ...first]];
    for (const edits of steps) frames.push(edits.reduce(edited, frames.at(-1)));
    return frames;
  },
);
