// Ten minutes, or 18,000 frames. Each second the script rewrites a label and sends ten bars to new lengths.
import { defineScene, Rectangle, Text } from 'kinora';

const SECONDS = 600;

export default defineScene({
  width: 1920,
  height: 1080,
  fps: 30,
  duration: SECONDS * 1000,
  background: '#101018',
  *play({ stage, random }) {
    const label = stage.add(new Text({ x: 160, y: 80, fontSize: 96, color: '#fff' }));
    const bars = Array.from({ length: 10 }, (_, row) =>
      stage.add(new Rectangle({ x: 160, y: 260 + row * 72, size: [800, 48], fill: `hsl(${row * 36} 80% 60%)` })),
    );
    for (let second = 0; second < SECONDS; second++) {
      label.text = `Second ${second}`;
      yield bars.map((bar) => bar.ease({ width: random.number(100, 1600) }, 1000));
    }
  },
});
