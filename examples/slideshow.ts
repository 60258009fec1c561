// Three pictures that zoom slowly and fade into one another, with captions from a file and music.
// kinora render examples/slideshow.ts -o slideshow.mp4

import { Audio, Captions, defineScene, Image, Rectangle, Series, Text } from 'kinora';

const [WIDTH, HEIGHT] = [1280, 720];
const [SLIDE, FADE] = [4000, 1000];

/** One picture, which zooms about `pivot` at a steady pace so that it is still moving as it fades. */
function slide(source: string, place: string, pivot: [number, number], [from, to]: [number, number]) {
  return defineScene({
    width: WIDTH,
    height: HEIGHT,
    duration: SLIDE,
    play({ stage }) {
      const photo = stage.add(new Image({ source, size: [WIDTH, HEIGHT], fit: 'cover', pivot, scale: from }));
      photo.ease({ scale: to }, { duration: SLIDE, easing: 'linear' });

      stage.add(
        new Rectangle({ y: 400, size: [WIDTH, 320], fill: 'linear-gradient(#1a0a1400, #1a0a1430 35%, #1a0a14a0)' }),
      );
      const name = stage.add(
        new Text({
          text: place,
          x: 80,
          y: 514,
          fontFamily: 'serif',
          fontSize: 76,
          fontWeight: 500,
          letterSpacing: -1,
          color: '#fff',
        }),
      );
      name.reveal({ by: 'character', effect: 'fade', delay: 500, gap: 30, partDuration: 500 });
      name.ease({ opacity: 0 }, { delay: SLIDE - FADE, duration: 400 });
    },
  });
}

export default defineScene({
  width: WIDTH,
  height: HEIGHT,
  background: '#000',

  *play({ stage }) {
    const transition = { type: 'crossfade', duration: FADE } as const;
    const scenes = [
      { scene: slide('assets/ridge.jpg', 'Morning Ridge', [0.68, 0.4], [1, 1.12]) },
      { scene: slide('assets/dunes.jpg', 'Amber Dunes', [0.3, 0.3], [1.12, 1]), transition },
      { scene: slide('assets/forest.jpg', 'Night Forest', [0.7, 0.25], [1, 1.12]), transition },
    ];
    const series = stage.add(new Series({ scenes }));
    stage.add(
      new Captions({
        source: 'assets/slideshow.vtt',
        position: [83, 576],
        size: [1100, 84],
        fontSize: 30,
        fontWeight: 400,
        textAlign: 'start',
        boxColor: 'transparent',
      }),
    );
    new Audio({ source: 'assets/tune.mp3', fadeOut: 1200 });

    series.ease({ opacity: 0 }, { delay: 3 * SLIDE - 2 * FADE - 800, duration: 800, easing: 'easeInOutSine' });
    yield series;
  },
});
