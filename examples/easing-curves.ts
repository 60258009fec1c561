import { Actor, defineScene, Rectangle, Text, Timeline, type Easing } from 'kinora';

const FAMILIES = ['Quad', 'Cubic', 'Quart', 'Quint', 'Sine', 'Expo', 'Circ', 'Elastic', 'Back', 'Bounce'] as const;

// Each column is a family: in, out, and both.
const COLUMNS: Easing[][] = [
  ...FAMILIES.map((family): Easing[] => [`easeIn${family}`, `easeOut${family}`, `easeInOut${family}`]),
  ['easeIn', 'easeOut', 'easeInOut'],
  ['linear', 'ease', 'spring(bounce: 0.5)'],
  ['stepStart', 'stepEnd', 'steps(4)'],
  ['steps(4, start)'],
];

const [ACROSS, PLOT, CELL_WIDTH, CELL_HEIGHT, DOTS, DURATION] = [7, 104, 156, 178, 260, 2000];

/** A curve's graph, with a ball that follows it. */
function plot(easing: Easing, color: string): Actor {
  const graph = new Actor({ size: [PLOT, PLOT], background: '#1c1c2e' });
  const probe = new Timeline({ duration: DOTS, easing });
  for (let dot = 0; dot <= DOTS; dot++) {
    const position = { x: (PLOT * dot) / DOTS - 1, y: PLOT * (1 - probe.seek(dot).progress) - 1 };
    graph.add(new Rectangle({ position, size: [2, 2], radius: 1, fill: color }));
  }
  const ball = graph.add(new Rectangle({ position: [-4, PLOT - 4], size: [8, 8], radius: 4, fill: '#fff' }));
  ball.ease({ x: PLOT - 4 }, { duration: DURATION, easing: 'linear' });
  ball.ease({ y: -4 }, { duration: DURATION, easing });
  graph.add(new Text({ text: String(easing), y: PLOT + 10, fontSize: 13, color: '#d8d8ea' }));
  return graph;
}

export default defineScene({
  width: ACROSS * CELL_WIDTH + 20,
  height: 6 * CELL_HEIGHT + 20,
  background: '#0e0e18',

  play({ stage }) {
    COLUMNS.forEach((column, index) => {
      column.forEach((easing, place) => {
        const row = 3 * Math.floor(index / ACROSS) + place;
        const graph = plot(easing, `hsl(${30 - index * 22} 95% 66%)`);
        stage.add(graph.set({ x: 32 + (index % ACROSS) * CELL_WIDTH, y: 36 + row * CELL_HEIGHT }));
      });
    });
  },
});
