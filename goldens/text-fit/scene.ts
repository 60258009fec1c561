import { defineScene, Text } from 'kinora';

// One sentence in three boxes that narrow: it shrinks, it is cut after two lines, and it loses its middle.
export default defineScene({
  width: 320,
  height: 180,
  *play({ stage }) {
    const box = { text: 'A headline that is too long for the box it was given', x: 10, width: 300, background: '#fec' };
    const texts = [
      new Text({
        ...box,
        y: 10,
        height: 70,
        fontSize: 40,
        shrinkToFit: true,
        textAlign: 'center',
        verticalAlign: 'center',
      }),
      new Text({ ...box, y: 90, fontSize: 16, maxLines: 2 }),
      new Text({ ...box, y: 146, fontSize: 16, wrap: false, ellipsis: 'middle' }),
    ];
    yield texts.map((text) => stage.add(text).ease({ width: 140 }, { duration: 1000, easing: 'linear' }));
  },
});
