import { defineScene, Rectangle, Text } from 'kinora';

// Turns about the x and y axes, with a child that stands out of its parent's plane.
export default defineScene({
  width: 240,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const cards = [20, 130].map((x) => {
      const card = stage.add(new Rectangle({ x, y: 25, size: [90, 70], pivot: 0.5, radius: 10, fill: '#46f' }));
      card.add(new Text({ text: '3D', x: 22, y: 14, z: 8, fontSize: 34, fontWeight: 700, color: '#fff' }));
      return card;
    });
    yield [cards[0].ease({ rotationY: 55 }, 1000), cards[1].ease({ rotationX: 55 }, 1000)];
  },
});
