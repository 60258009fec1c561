import { defineScene, Rectangle, ShadowEffect, Text } from 'kinora';

// A card that lifts, a spread with no blur, and the shadow of text.
export default defineScene({
  width: 160,
  height: 120,
  background: '#eceef4',
  *play({ stage }) {
    const lift = new ShadowEffect({ offset: [0, 1], blur: 2 });
    stage.add(new Rectangle({ x: 15, y: 12, size: [60, 40], radius: 8, fill: 'white', effects: [lift] }));
    const ring = new ShadowEffect({ offset: [3, 3], blur: 0, spread: 5, color: '#f80' });
    stage.add(new Rectangle({ x: 100, y: 14, size: [36, 36], radius: 12, fill: '#225', effects: [ring] }));
    const effects = [new ShadowEffect({ offset: [2, 3], blur: 4, color: '#000a' })];
    stage.add(new Text({ text: 'Shadow', x: 14, y: 66, fontSize: 34, fontWeight: 700, color: 'white', effects }));
    yield lift.ease({ offset: [0, 8], blur: 18 }, { duration: 1000, easing: 'linear' });
  },
});
