// How the engine's cost grows with the number of staggered transitions. Run: npm run build && node bench/seeking.js
import { defineScene, Rectangle, stagger } from 'kinora';
import { openScene } from 'kinora/render';

const staggered = (count) =>
  defineScene({
    *play({ stage, random }) {
      const squares = Array.from({ length: count }, () => stage.add(new Rectangle({ x: 0, size: [8, 8] })));
      yield stagger(
        0.1,
        squares.map((square) => square.ease({ x: 1000 }, random.number(500, 5000))),
      );
    },
  });

/** The least of a few runs, in milliseconds. */
async function timeToEnd(count) {
  const times = [];
  for (let run = 0; run < 5; run++) {
    const start = performance.now();
    const scene = await openScene(staggered(count));
    await scene.inspect(10_000);
    await scene.close();
    times.push(performance.now() - start);
  }
  return Math.min(...times);
}

const [few, many] = [await timeToEnd(2000), await timeToEnd(20_000)];
console.log(`2,000 actors: ${few.toFixed(0)} ms; 20,000: ${many.toFixed(0)} ms; ratio ${(many / few).toFixed(1)}`);
