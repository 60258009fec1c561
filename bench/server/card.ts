import { defineScene, Image, Rectangle, Text } from 'kinora';

export default defineScene({
  width: 1200,
  height: 630,
  params: { text: { type: 'string', default: '' } },
  play({ stage, params }) {
    stage.add(
      new Image({ source: 'photo.jpg', width: 1200, height: 630, fit: 'fill' }),
      new Rectangle({ y: 410, width: 1200, height: 220, fill: 'rgba(0, 0, 0, 0.6)' }),
      new Text({ text: 'A week in the dunes', x: 60, y: 440, fontSize: 64, fontWeight: 700, color: 'white' }),
      new Text({ text: params.text, x: 60, y: 540, fontSize: 32, color: 'white' }),
    );
  },
});
