import { Actor, BinLayout, defineScene, Rectangle, wait } from 'kinora';

// One change of alignment: the white square jumps, and the orange one glides.
export default defineScene({
  width: 160,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const layout = new BinLayout({ xAlign: 'start' });
    const bin = stage.add(new Actor({ position: [10, 20], size: [140, 80], layout }));
    bin.add(new Rectangle({ size: [30, 30], layoutData: { yAlign: 'start' } }));
    bin.add(new Rectangle({ size: [30, 30], layoutData: { yAlign: 'end' }, fill: '#f80', layoutEasing: 800 }));
    yield wait(200);
    layout.xAlign = 'end';
  },
});
