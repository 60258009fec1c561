import { defineScene, Lottie } from 'kinora';

// A ring draws itself on: by the clock, enlarged and turned at twice the speed, stretched and held, and cropped.
export default defineScene({
  width: 240,
  height: 100,
  *play({ stage }) {
    const source = 'ring.json';
    stage.add(new Lottie({ source, x: 70, y: 0, width: 90, speed: 2, rotationZ: 8 }));
    stage.add(new Lottie({ source, x: 165.5, y: 15, size: [70, 44], fit: 'fill', progress: 0.25, background: '#eef' }));
    stage.add(new Lottie({ source, x: 170, y: 64, size: [60, 30], fit: 'cover', radius: 15, background: '#eef' }));
    yield stage.add(new Lottie({ source, x: 8, y: 30 }));
  },
});
