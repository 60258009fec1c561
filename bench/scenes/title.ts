// A still photo, three lines that slide and fade in, a growing bar and a small spinning square.
import { defineScene, Image, Rectangle, Text } from 'kinora';
import { STAGE, TITLE } from './plan.js';

export default defineScene({
  ...STAGE,
  play({ stage }) {
    const { lines, entrance, bar, square } = TITLE;
    const throughout = { duration: STAGE.duration, easing: 'linear' } as const;
    stage.add(new Image({ source: 'photo.jpg' }));
    for (const { delay, x, ...line } of lines) {
      const text = stage.add(new Text({ ...line, x: x - entrance.slide, color: '#fff', opacity: 0 }));
      text.ease({ x, opacity: 1 }, { delay, duration: entrance.duration, easing: 'easeOutCubic' });
    }
    stage.add(new Rectangle({ ...bar, width: 0 })).ease({ width: bar.width }, throughout);
    const { side, turn, ...rest } = square;
    stage.add(new Rectangle({ ...rest, size: [side, side], pivot: 0.5 })).ease({ rotationZ: turn }, throughout);
  },
});
