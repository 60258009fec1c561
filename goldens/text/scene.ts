import { defineScene, Rectangle, Text } from 'kinora';

// The three bundled families, and a centred paragraph that wraps afresh as its box narrows.
export default defineScene({
  width: 320,
  height: 160,
  *play({ stage }) {
    ['sans-serif', 'serif', 'monospace'].forEach((fontFamily, index) => {
      stage.add(new Text({ text: 'AVAfi Ωж', x: 10, y: 14 + index * 46, fontSize: 22, fontFamily }));
    });
    const text = 'Lines break where Unicode allows, and stay centred.';
    const paragraph = new Text({ text, width: 180, fontSize: 15, textAlign: 'center', background: '#fec' });
    stage.add(new Rectangle({ x: 130, y: 14, fill: 'transparent' })).add(paragraph);
    yield paragraph.ease({ width: 90 }, { duration: 1000, easing: 'linear' });
  },
});
