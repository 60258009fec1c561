import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openScene } from 'kinora/render';
import { PNG } from 'pngjs';

const CASES = fileURLToPath(new URL('cases', import.meta.url));

/** Clutter rounds to whole pixels in these families, and opacity and colour to whole levels everywhere. */
const ROUNDING_FAMILIES = /^(layout|constraints|behaviours|legacy|texture)/;
const OPACITY_TOLERANCE = 1.5 / 255;
const LEVEL_TOLERANCE = 4;
/** Clutter drops slivers thinner than a pixel, which show faintly here. */
const STRAY_PIXELS = 150;

/** The names of a family's cases. */
export function casesOf(family) {
  const names = readdirSync(CASES).filter((name) => name.replace(/-\d+$/, '') === family);
  if (names.length === 0) throw new Error(`no case belongs to the family ${family}`);
  return names;
}

/** How Kinora's playing of a case departs from Clutter's recording of it, one line for each difference. */
export async function differences(name) {
  const read = (file) => readFileSync(join(CASES, name, file));
  const rounds = ROUNDING_FAMILIES.test(name);
  const found = [];
  const scene = await openScene(join(CASES, name, 'scene.json'), { onWarning: (message) => found.push(message) });
  try {
    for (const { time, actors } of JSON.parse(read('expected.json').toString())) {
      const at = `${time}ms`;
      const lines = [
        ...geometryDifferences(actors, (await scene.inspect(at)).actors, rounds ? 2 : 0.15),
        ...pixelDifferences(PNG.sync.read(read(`at-${time}.png`)), await scene.frame(at), rounds ? 3 : 2),
      ];
      found.push(...lines.map((line) => `${at}: ${line}`));
    }
  } finally {
    await scene.close();
  }
  return found;
}

function* geometryDifferences(clutter, ours, pixels) {
  for (const id of new Set([...Object.keys(clutter), ...Object.keys(ours)])) {
    if (!clutter[id] || !ours[id]) {
      yield `${id} shows in ${ours[id] ? 'Kinora' : 'Clutter'} alone`;
      continue;
    }
    for (const [key, tolerance] of Object.entries({ box: pixels, quad: pixels, opacity: OPACITY_TOLERANCE })) {
      const [wanted, got] = [[clutter[id][key]].flat(), [ours[id][key]].flat()];
      const agrees = wanted.every((value, i) => Math.abs(value - got[i]) <= tolerance);
      if (!agrees) yield `${id}.${key} is ${got}, and ${wanted} in Clutter`;
    }
  }
}

/** Clutter has no antialiasing, so a pixel counts only where its picture is flat for `margin` pixels all round. */
function* pixelDifferences(clutter, ours, margin) {
  const { width, height, data } = clutter;
  if (ours.width !== width || ours.height !== height) return yield `the picture is ${ours.width}x${ours.height}`;
  const around = Array.from({ length: 2 * margin + 1 }, (_, i) => i - margin);
  const neighbours = around.flatMap((dy) => around.map((dx) => (dy * width + dx) * 4));
  const wrong = [];
  for (let y = margin; y < height - margin; y++) {
    for (let x = margin; x < width - margin; x++) {
      const at = (y * width + x) * 4;
      const isOff = (channel) => Math.abs(data[at + channel] - ours.data[at + channel]) > LEVEL_TOLERANCE;
      if (!isOff(0) && !isOff(1) && !isOff(2)) continue;
      if (neighbours.every((step) => data.readUInt32LE(at + step) === data.readUInt32LE(at))) wrong.push([x, y]);
    }
  }
  if (wrong.length > STRAY_PIXELS) yield `${wrong.length} pixels differ, the first at ${wrong[0]}`;
}
