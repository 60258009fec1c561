import { AlignConstraint, BindConstraint, defineScene, Rectangle, SnapConstraint } from 'kinora';

// A dot in the middle of a moving box, a bar under it, and a bar from it to the stage's edge.
export default defineScene({
  width: 160,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const source = stage.add(new Rectangle({ x: 10, y: 30, size: [40, 40], fill: '#446' }));
    const under = [new BindConstraint({ source }), new BindConstraint({ source, coordinate: 'width' })];
    const beside = [new SnapConstraint({ source, fromEdge: 'left', offset: 4 }), new SnapConstraint({ source: stage })];
    stage.add(
      new Rectangle({ size: [12, 12], radius: 6, fill: '#f80', constraints: [new AlignConstraint({ source })] }),
    );
    stage.add(new Rectangle({ y: 76, height: 6, fill: 'white', constraints: under }));
    stage.add(new Rectangle({ y: 47, size: [160, 6], fill: '#4bd', constraints: beside }));
    yield source.ease({ x: 50, width: 70 }, { duration: 1000, easing: 'linear' });
  },
});
