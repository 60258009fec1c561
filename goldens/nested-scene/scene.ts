import { defineScene, NestedScene } from 'kinora';
import cards from '../perspective/scene.ts';

// One scene twice: late and small with round corners, and as a flat picture that is itself turned in perspective.
export default defineScene({
  width: 300,
  height: 120,
  play({ stage }) {
    stage.add(new NestedScene({ scene: cards, x: 10, y: 30, width: 120, radius: 12, start: 300 }));
    stage.add(new NestedScene({ scene: cards, x: 150, y: 30, width: 120, pivot: 0.5, rotationY: 25, rotation: 8 }));
  },
});
