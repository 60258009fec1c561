// The scenes of ../scenes as the peers draw them: for a time, the same list of items, back to front. An item turns and
// scales about its centre. It stands alone, so that a peer pays nothing for Kinora.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { STAGE, SWARM, swarmSquares, TITLE, ZOOM } from '../scenes/plan.js';

export const PHOTO = fileURLToPath(new URL('../scenes/photo.jpg', import.meta.url));
export const FONT = createRequire(import.meta.url).resolve('inter-font/Inter-VariableFont_slnt,wght.ttf');

const photo = (scale) => ({ kind: 'photo', x: 0, y: 0, width: STAGE.width, height: STAGE.height, scale });
const easeOutCubic = (progress) => 1 - (1 - Math.min(1, Math.max(0, progress))) ** 3;

function title() {
  const { lines, entrance, bar, square } = TITLE;
  return (time) => [
    photo(1),
    ...lines.map((line) => {
      const shown = easeOutCubic((time - line.delay) / entrance.duration);
      return { kind: 'text', ...line, x: line.x - entrance.slide * (1 - shown), opacity: shown };
    }),
    { kind: 'box', ...bar, width: (bar.width * time) / STAGE.duration },
    { kind: 'box', ...square, width: square.side, height: square.side, angle: (square.turn * time) / STAGE.duration },
  ];
}

function zoom() {
  return (time) => [photo(1 + ((ZOOM.scale - 1) * time) / STAGE.duration), { kind: 'text', ...ZOOM.caption }];
}

function swarm() {
  const squares = swarmSquares();
  const { side, opacity } = SWARM;
  return (time) =>
    squares.map(({ x, y, dx, dy, turn, fill }) => {
      const t = time / STAGE.duration;
      return { kind: 'box', x: x + dx * t, y: y + dy * t, width: side, height: side, angle: turn * t, fill, opacity };
    });
}

/** The items of each of a scene's first frames. */
export function* poses(scene, frames) {
  const itemsAt = { title, zoom, swarm }[scene]();
  for (let frame = 0; frame < frames; frame++) yield itemsAt((frame * 1000) / STAGE.fps);
}
