/** What `kinora init` writes. It uses no asset, so it renders from any folder. */
export const STARTER_SCENE = `import { all, defineScene, Rectangle, Text, wait } from 'kinora';

// kinora render scene.ts -o scene.mp4 --param title="Your title"
// kinora still scene.ts -o poster.png
export default defineScene({
  width: 1280,
  height: 720,
  fps: 30,
  background: '#101018',
  params: {
    title: { type: 'string', default: 'Hello, Kinora' },
    subtitle: { type: 'string', default: 'Edit scene.ts, and render it again.' },
  },

  // Each yield waits for an animation to end. Times are in milliseconds.
  *play({ stage, params }) {
    const card = stage.add(
      new Rectangle({ id: 'card', x: 120, y: 200, width: 0, height: 320, radius: 28, fill: '#1e1e30' }),
    );
    const title = card.add(
      new Text({ id: 'title', text: params.title, x: 64, y: 84, fontSize: 88, color: '#fff', opacity: 0 }),
    );
    const subtitle = card.add(
      new Text({ id: 'subtitle', text: params.subtitle, x: 68, y: 172, fontSize: 32, color: '#a6a6c4', opacity: 0 }),
    );
    const bars = ['#ff8a3d', '#ff4f81', '#8b6cff', '#35c9e8'].map((fill, index) =>
      card.add(new Rectangle({ x: 68 + index * 108, y: 250, width: 0, height: 12, radius: 6, fill })),
    );

    yield card.ease({ width: 1040 }, { duration: 700, easing: 'easeOutCubic' });
    yield all(
      title.ease({ opacity: 1, y: 56 }, { duration: 600, easing: 'easeOutCubic' }),
      subtitle.ease({ opacity: 1 }, { delay: 300, duration: 600 }),
      ...bars.map((bar, index) =>
        bar.ease({ width: 96 }, { delay: 400 + index * 120, duration: 500, easing: 'easeOutBack' }),
      ),
    );
    yield wait(1200);
  },
});
`;
