import { Actor, defineScene, Rectangle } from 'kinora';

// On the left the group fades as one picture. On the right each square fades by itself, so red shows through blue.
export default defineScene({
  width: 240,
  height: 120,
  *play({ stage }) {
    yield (['group', 'each'] as const).map((opacityMode, index) => {
      const group = stage.add(new Actor({ x: 20 + index * 110, y: 15, opacityMode }));
      group.add(new Rectangle({ size: [60, 60], fill: '#e22' }));
      group.add(new Rectangle({ x: 30, y: 30, size: [60, 60], fill: '#24e' }));
      return group.ease({ opacity: 0.3 }, 1000);
    });
  },
});
