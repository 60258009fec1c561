// A spiral of any number of curves, which draws itself while a square follows it.
import { defineScene, followPath, Path, PathShape, Rectangle } from 'kinora';

const [TURNS, DURATION] = [20, 1000];

function spiral(share: number): string {
  const [angle, radius] = [share * TURNS * 2 * Math.PI, 10 + share * 160];
  return `${(320 + radius * Math.cos(angle)).toFixed(3)} ${(180 + radius * Math.sin(angle)).toFixed(3)}`;
}

export default defineScene({
  width: 640,
  height: 360,
  fps: 30,
  duration: DURATION,
  params: { count: { type: 'number', default: 2000 } },
  play({ stage, params: { count } }) {
    const curve = (index: number) => `C ${[1, 2, 3].map((third) => spiral((index + third / 3) / count)).join(' ')}`;
    const path = `M ${spiral(0)} ${Array.from({ length: count }, (_, index) => curve(index)).join(' ')}`;
    stage.add(new PathShape({ path, stroke: '#0cf', strokeWidth: 2, trimEnd: 0 })).ease({ trimEnd: 1 }, DURATION);
    const square = stage.add(new Rectangle({ size: [12, 12], anchor: 0.5, fill: '#f80' }));
    followPath(square, new Path(path), { duration: DURATION, autoRotate: true });
  },
});
