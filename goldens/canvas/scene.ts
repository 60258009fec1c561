import { Actor, CanvasContent, defineScene, types, withProperties, type Painter, type Size } from 'kinora';

class Dial extends withProperties(Actor, 'Dial', {
  share: { type: types.fraction, default: 0, doc: 'How much of the ring is filled.' },
}) {
  override paintContent(painter: Painter, size: Size): void {
    painter.box({ x: 0, y: 0, ...size }, { fill: '#334', radius: 6 });
    painter.text('Dial', [3, 1], { fontSize: 7, color: 'white' });
    painter.canvas(
      (context) => {
        const gradient = context.createLinearGradient(0, 0, 40, 0);
        gradient.addColorStop(0, '#4cf');
        gradient.addColorStop(1, '#f80');
        Object.assign(context, { strokeStyle: gradient, lineWidth: 4, lineCap: 'round' });
        context.arc(20, 26, 14, 0, 2 * Math.PI * this.share);
        context.stroke();
        Object.assign(context, {
          fillStyle: 'white',
          font: 'bold 10px serif',
          textAlign: 'center',
          textBaseline: 'middle',
        });
        context.fillText(String(Math.round(100 * this.share)), 20, 26);
      },
      { x: 0, y: 0, ...size },
    );
  }
}

// A custom actor at twice its size, beside a tiled canvas.
export default defineScene({
  width: 160,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const content = new CanvasContent({
      size: [16, 16],
      draw(context) {
        context.fillStyle = '#f80';
        context.arc(8, 8, 6, 0, 2 * Math.PI);
        context.fill();
      },
    });
    stage.add(new Actor({ x: 100, y: 12, size: [48, 96], content, contentRepeat: 'both' }));
    yield stage.add(new Dial({ x: 10, y: 12, size: [40, 48], scale: 2 })).ease({ share: 0.8 }, 1000);
  },
});
