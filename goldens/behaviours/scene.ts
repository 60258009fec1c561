import { Alpha, defineScene, EllipseBehaviour, OpacityBehaviour, Rectangle, RotateBehaviour, Timeline } from 'kinora';

export default defineScene({
  width: 200,
  height: 120,
  background: '#101018',
  play({ stage }) {
    const alpha = new Alpha({ timeline: new Timeline().start() });
    const spin = new RotateBehaviour({ alpha, to: 90 });
    const fade = new OpacityBehaviour({ alpha, from: 1, to: 0.3 });
    for (let from = 0; from < 360; from += 45) {
      const orbit = new EllipseBehaviour({
        alpha,
        center: [100, 60],
        width: 130,
        height: 90,
        tiltX: -50,
        from,
        to: from + 45,
      });
      stage.add(new Rectangle({ size: [14, 14], anchor: 0.5, fill: '#f80', behaviours: [orbit, spin, fade] }));
    }
  },
});
