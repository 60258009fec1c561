import { defineScene, Image } from 'kinora';

// A drawing of 24 by 16 stays sharp as it grows, and the focus slides its cropped copy.
export default defineScene({
  width: 240,
  height: 100,
  *play({ stage }) {
    const source = 'badge.svg';
    const cropped = stage.add(
      new Image({ source, x: 8, y: 10, size: [70, 80], fit: 'cover', focus: [0, 0], radius: 14 }),
    );
    const growing = stage.add(new Image({ source, x: 100, y: 4, rotationZ: 6 }));
    yield [cropped.ease({ focus: [1, 0] }, 1000), growing.ease({ scale: 5 }, 1000)];
  },
});
