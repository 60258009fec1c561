import { defineScene, Rectangle, type BlendMode } from 'kinora';

const MODES: BlendMode[] = [
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
  'plus-lighter',
];

// In each mode, a disc fades in over two colours.
export default defineScene({
  width: 160,
  height: 120,
  background: '#b8c4d0',
  play({ stage }) {
    MODES.forEach((blendMode, i) => {
      const [x, y] = [40 * (i % 4), 30 * Math.floor(i / 4)];
      stage.add(new Rectangle({ x, y, size: [20, 30], fill: '#257' }));
      const disc = new Rectangle({
        x: x + 7,
        y: y + 2,
        size: [26, 26],
        radius: 13,
        fill: '#e73',
        opacity: 0,
        blendMode,
      });
      stage.add(disc).ease({ opacity: 1 }, { duration: 1000, easing: 'linear' });
    });
  },
});
