// A title that rises by character over a gradient, while a line draws itself beneath it.
// kinora render examples/title-card.ts -o title.mp4 --param title="Deep Water"

import { all, defineScene, Ellipse, PathShape, Rectangle, Text, wait } from 'kinora';

const [WIDTH, HEIGHT] = [1280, 720];
const WARM = 'linear-gradient(90deg, #ffd9a0, #ff8f8f 55%, #c99bff)';

export default defineScene({
  width: WIDTH,
  height: HEIGHT,
  background: '#0b0a1a',
  params: {
    kicker: { type: 'string', default: 'EPISODE ONE' },
    title: { type: 'string', default: 'The Shape of Light' },
    subtitle: { type: 'string', default: 'A short film about colour, from dusk to dawn' },
  },

  *play({ stage, params }) {
    const fill =
      'radial-gradient(80% 72% at 50% 100%, #ffb070, #e0566aa0 22%, #8a2c7860 45%, #3a1f7a38 72%, #0b0a1a00)';
    const dawn = stage.add(new Rectangle({ size: [WIDTH, HEIGHT], fill, opacity: 0 }));
    const planet = stage.add(new Ellipse({ x: -560, y: HEIGHT, width: 2400, fill: '#0b0a1a' }));

    // Each line is centred, and shrinks if a parameter is too long for it.
    const line = { x: 100, width: 1080, textAlign: 'center', maxLines: 1, shrinkToFit: true } as const;
    const kicker = stage.add(
      new Text({ ...line, text: params.kicker, y: 156, fontSize: 22, fontWeight: 600, color: '#ffc9a0', opacity: 0 }),
    );
    const title = stage.add(
      new Text({
        ...line,
        text: params.title,
        y: 192,
        height: 150,
        verticalAlign: 'center',
        fontFamily: 'serif',
        fontSize: 112,
        letterSpacing: -2,
        color: 'linear-gradient(#fff 35%, #ffd2c0)',
      }),
    );
    const flourish = stage.add(
      new PathShape({
        x: 430,
        y: 358,
        path: 'M0 30C70 8 150 4 205 16C245 25 236 46 210 46C184 46 175 25 215 16C270 4 350 8 420 30',
        stroke: WARM,
        strokeWidth: 3,
        strokeCap: 'round',
        trimEnd: 0,
      }),
    );
    const subtitle = stage.add(new Text({ ...line, text: params.subtitle, y: 436, fontSize: 30, color: '#e6d6ee' }));

    yield all(
      dawn.ease({ opacity: 1 }, { duration: 2400, easing: 'easeInOutSine' }),
      planet.ease({ y: 640 }, 3000),
      kicker.ease({ opacity: 1, letterSpacing: 8 }, { delay: 150, duration: 1600 }),
      title.reveal({ by: 'character', delay: 400, gap: 45, partDuration: 900, easing: 'easeOutQuint' }),
      flourish.ease({ trimEnd: 1 }, { delay: 1100, duration: 1300, easing: 'easeInOutCubic' }),
      subtitle.reveal({ by: 'word', effect: 'fade', delay: 1700, gap: 70, partDuration: 600 }),
    );
    yield wait(1500);
  },
});
