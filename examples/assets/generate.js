// Makes the pictures and the tune in this folder: `node examples/assets/generate.js`, after a build.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { defineScene, Ellipse, Polygon, Rectangle } from 'kinora';
import { still } from 'kinora/render';

const [WIDTH, HEIGHT] = [1600, 900];
const here = (name) => fileURLToPath(new URL(name, import.meta.url));

// `ranges` run from far to near. Each is the colour of its crest and that of the haze at its foot.
const LANDSCAPES = {
  ridge: {
    sky: '#38407f, #b06f9c 28%, #ffa98c 48%, #ffe0b0 62%',
    sun: { x: 1080, y: 350, radius: 58, color: '#fff3d6' },
    ranges: ['#bd7899, #fbbba4', '#96628f, #e09c9e', '#74528a, #bd7f9b', '#453a6e, #7d5a8b', '#1f1d40, #2c2650'],
    relief: { height: 150, octaves: 7, roughness: 0.48 },
  },
  dunes: {
    sky: '#2b7fa6, #8cc5cd 32%, #fbe8c4 58%',
    sun: { x: 480, y: 190, radius: 44, color: '#fffdf2' },
    ranges: ['#f3cf9c, #f9e0b6', '#eeb276, #f6cd98', '#e38f50, #efb073', '#c96a37, #e08e50', '#8f3f26, #b0552e'],
    relief: { height: 120, octaves: 2, roughness: 0.3 },
  },
  forest: {
    sky: '#050a20, #0f2c50 32%, #2f7c8c 62%',
    sun: { x: 1150, y: 210, radius: 40, color: '#e9f6ff' },
    ranges: ['#235a75, #3c8794', '#184562, #2b6d80', '#0f304b, #1d526a', '#0a2036, #0b2339', '#040e1c, #040f1d'],
    relief: { height: 110, octaves: 5, roughness: 0.42 },
    stars: 260,
    trees: 110,
  },
};

/** A function from x to the height of the land there: waves of ever shorter length, folded to make peaks. */
function skyline(random, { height, octaves, roughness }) {
  const waves = Array.from({ length: octaves }, (_, octave) => ({
    rate: 2.13 ** octave / (330 + random() * 160),
    phase: random() * Math.PI,
    size: height * roughness ** octave,
  }));
  const fold = (angle) => 0.64 - Math.hypot(Math.sin(angle), octaves > 2 ? 0 : 0.25);
  return (x) => waves.reduce((sum, { rate, phase, size }) => sum + size * fold(x * rate + phase), 0);
}

function landscape({ sky, sun, ranges, relief, stars = 0, trees = 0 }) {
  return defineScene({
    width: WIDTH,
    height: HEIGHT,
    play({ stage }) {
      const { random } = Math;
      const disc = (x, y, radius, look) => stage.add(new Ellipse({ x, y, width: radius * 2, anchor: 0.5, ...look }));
      stage.add(new Rectangle({ size: [WIDTH, HEIGHT], fill: `linear-gradient(${sky})` }));
      for (let star = 0; star < stars; star++) {
        const depth = random();
        disc(random() * WIDTH, depth * 480, 0.7 + random() ** 4 * 1.6, { fill: '#fff', opacity: 1 - depth });
      }
      const glow = `${sun.color}80, ${sun.color}30 25%, ${sun.color}0c 60%, ${sun.color}00`;
      disc(sun.x, sun.y, sun.radius * 8, { fill: `radial-gradient(closest-side, ${glow})` });
      disc(sun.x, sun.y, sun.radius, { fill: sun.color });

      ranges.forEach((colors, index) => {
        const rise = skyline(random, relief);
        const ground = (x) => 470 + index * 82 - rise(x);
        const crest = Array.from({ length: WIDTH / 4 + 1 }, (_, step) => [step * 4, ground(step * 4)]);
        const fill = `linear-gradient(${colors} 55%)`;
        stage.add(new Polygon({ points: [...crest, [WIDTH, HEIGHT], [0, HEIGHT]], fill }));
        for (let tree = 0; index > 2 && tree < trees; tree++) {
          const [x, height] = [random() * WIDTH, (index - 2) * (26 + random() * 34)];
          const box = { x, y: ground(x) + height * 0.4, size: [height * 0.45, height * 1.5], anchor: [0.5, 0.8] };
          stage.add(new Polygon({ ...box, sides: 3, fill: colors.split(',')[0] }));
        }
      });
    },
  });
}

/** Ten seconds of a music box over four chords, as mono samples. */
function tune(rate) {
  const samples = new Float32Array(rate * 10);
  const pluck = (note, start, gain, decay) => {
    const pitch = 2 * Math.PI * 440 * 2 ** ((note - 69) / 12);
    for (let index = Math.ceil(start * rate); index < samples.length; index++) {
      const time = index / rate - start;
      const tone = Math.sin(pitch * time) + 0.3 * Math.exp(-6 * time) * Math.sin(2 * pitch * time);
      samples[index] += gain * Math.min(1, time / 0.008) * Math.exp(-time / decay) * tone;
    }
  };
  const chords = [
    [48, 64, 67, 71, 74, 71, 67],
    [45, 64, 67, 72, 76, 72, 67],
    [41, 65, 69, 72, 76, 74, 69],
    [48, 67, 71, 76, 79],
  ];
  chords.forEach(([bass, ...notes], bar) => {
    pluck(bass, bar * 2.25, 0.2, 1.1);
    notes.forEach((note, beat) => pluck(note, bar * 2.25 + beat * 0.375, 0.16, 0.6));
  });
  return samples;
}

for (const [name, look] of Object.entries(LANDSCAPES)) {
  await still(landscape(look), { at: 0, output: here(`${name}.jpg`), quality: 88, seed: 3 });
}

const RATE = 44_100;
const raw = ['-f', 'f32le', '-ar', `${RATE}`, '-ac', '1', '-i', '-'];
execFileSync('ffmpeg', ['-v', 'error', '-y', ...raw, '-b:a', '64k', '-bitexact', here('tune.mp3')], {
  input: tune(RATE),
});
