// A full-frame photo that scales from 1 to 1.15, and a caption.
import { defineScene, Image, Text } from 'kinora';
import { STAGE, ZOOM } from './plan.js';

export default defineScene({
  ...STAGE,
  play({ stage }) {
    const photo = stage.add(new Image({ source: 'photo.jpg', pivot: 0.5 }));
    photo.ease({ scale: ZOOM.scale }, { duration: STAGE.duration, easing: 'linear' });
    const { text, x, y, fontSize, fontWeight } = ZOOM.caption;
    stage.add(new Text({ text, x, y, fontSize, fontWeight, color: '#fff' }));
  },
});
