import { defineScene, followPath, Path, Rectangle, stagger } from 'kinora';

export default defineScene({
  width: 200,
  height: 120,
  background: '#101018',
  *play({ stage }) {
    const path = new Path('M 15 100 C 20 0 70 0 90 60 a 45 40 0 1 0 45 -40');
    for (let i = 0; i <= 40; i++) {
      const { x, y } = path.positionAt(i / 40);
      stage.add(new Rectangle({ x, y, size: [3, 3], anchor: 0.5, radius: 2, fill: '#889' }));
    }
    const cars = ['#f80', '#0cf', '#f4a'].map((fill) =>
      stage.add(new Rectangle({ position: [15, 100], size: [22, 8], anchor: 0.5, fill })),
    );
    yield stagger(
      250,
      cars.map((car) => followPath(car, path, { autoRotate: true })),
    );
  },
});
