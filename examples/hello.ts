import { Actor, all, defineScene, Rectangle, spring, stagger, Text, wait } from 'kinora';

const [COLUMNS, ROWS, TILE, GAP] = [6, 6, 68, 12];
const PITCH = TILE + GAP;

// The tiles that stay lit, and spell a K.
const LETTER = ['.#..#.', '.#.#..', '.##...', '.##...', '.#.#..', '.#..#.'];

export default defineScene({
  width: 1280,
  height: 720,
  fps: 30,
  background: '#0e0e18',
  params: {
    title: { type: 'string', default: 'Kinora' },
    tagline: { type: 'string', default: 'The same pixels every time, with no browser and no display.' },
  },

  *play({ stage, params, random }) {
    const wall = stage.add(
      new Actor({ id: 'wall', x: 406, y: 126, size: [COLUMNS * PITCH - GAP, ROWS * PITCH - GAP], pivot: 0.5 }),
    );
    const tiles = LETTER.flatMap((line, row) =>
      [...line].map((mark, column) => {
        const fill = `hsl(${30 - (row + column) * 13} 95% 62%)`;
        const position = { x: column * PITCH, y: row * PITCH };
        const tile = new Rectangle({ position, size: [TILE, TILE], radius: TILE / 2, fill, pivot: 0.5, scale: 0 });
        return { tile: wall.add(tile), isLit: mark === '#', diagonal: row + column };
      }),
    );

    const words = stage.add(new Actor({ x: 680, y: 204 }));
    const slot = words.add(new Actor({ width: 560, height: 150, clip: true }));
    const title = slot.add(
      new Text({ id: 'title', text: params.title, y: 150, fontSize: 128, fontWeight: 700, color: '#fff' }),
    );
    const rule = words.add(new Rectangle({ x: 8, y: 166, width: 0, height: 8, radius: 4, fill: '#ff5c7a' }));
    const tagline = words.add(
      new Text({ text: params.tagline, x: 6, y: 222, width: 500, fontSize: 32, lineHeight: 1.35, color: '#a9a9c6' }),
    );
    tagline.opacity = 0;

    // Dots spring up in a wave from the corner, and square off.
    const pop = spring({ bounce: 0.4 });
    yield tiles.map(({ tile, diagonal }) => [
      tile.ease({ scale: 1 }, { delay: diagonal * 55, duration: 800, easing: pop }),
      tile.ease({ radius: 16 }, { delay: 350 + diagonal * 55, duration: 450 }),
    ]);

    // The wall swings aside while the tiles that are not part of the letter flip over and go dark.
    const dark = random.shuffle(tiles.filter(({ isLit }) => !isLit));
    yield all(
      wall.ease({ x: 130, rotationY: 14 }, { duration: 1200, easing: 'easeInOutQuart' }),
      stagger(
        26,
        dark.map(({ tile }) =>
          tile.ease({ rotationX: 180, fill: '#1c1c2e' }, { duration: 600, easing: 'easeInOutCubic' }),
        ),
      ),
      title.ease({ y: 0 }, { delay: 900, duration: 800, easing: 'easeOutQuint' }),
      rule.ease({ width: 120 }, { delay: 1150, duration: 600 }),
      tagline.ease({ opacity: 1, y: 202 }, { delay: 1250, duration: 700 }),
    );

    // The letter lifts off the wall.
    const lit = tiles.filter(({ isLit }) => isLit);
    yield stagger(
      40,
      lit.map(({ tile }) => tile.raise().ease({ z: 12 }, { duration: 700, easing: pop })),
    );
    yield wait(1000);
  },
});
