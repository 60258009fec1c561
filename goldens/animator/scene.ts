import { Animator, defineScene, Rectangle } from 'kinora';

// The same keys, joined by straight lines (white) and by a spline (orange). Each dot is a later progress.
export default defineScene({
  width: 160,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const animator = new Animator({ duration: 1000 });
    for (const [interpolation, fill] of [
      ['linear', '#fff'],
      ['cubic', '#f80'],
    ] as const) {
      const ball = stage.add(new Rectangle({ size: [12, 12], radius: 6, fill }));
      [95, 15, 15, 95].forEach((y, i) => animator.setKey(ball, 'y', i / 3, y).setKey(ball, 'x', i / 3, 14 + i * 40));
      animator.setTrack(ball, 'y', { interpolation });
      for (let dot = 0; dot <= 30; dot++) {
        const [x, y] = (['x', 'y'] as const).map((name) => Number(animator.computeValue(ball, name, dot / 30)) + 5);
        stage.add(new Rectangle({ x, y, size: [2, 2], fill }));
      }
    }
    yield animator;
  },
});
