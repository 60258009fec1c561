// A card that lifts, turns over in perspective and lands, with a shadow and motion blur.
// kinora render examples/card-flip.ts -o card.mp4 --param amount=75

import { Actor, all, defineScene, Ellipse, Rectangle, sequence, ShadowEffect, spring, Text, wait } from 'kinora';

const SIZE = [600, 378] as const;
const [CREAM, INK, MUTED] = ['#fffaf0', '#1c1a4a', '#6c6a8c'];
const CAPITALS = { fontSize: 17, fontWeight: 600, letterSpacing: 3 };

function front(brand: string): Actor {
  const fill = 'linear-gradient(125deg, #221c6b, #5b34c4 55%, #e8569a)';
  const face = new Rectangle({ size: SIZE, radius: 28, fill, clip: true });
  for (const width of [180, 300, 420, 540, 660]) {
    face.add(new Ellipse({ x: 520, y: 70, width, anchor: 0.5, stroke: '#ffffff30', strokeWidth: 1.5 }));
  }
  face.add(new Ellipse({ x: 520, y: 70, width: 64, anchor: 0.5, fill: '#ffd9a0' }));
  face.add(new Text({ ...CAPITALS, text: 'GIFT CARD', x: 44, y: 44, color: '#ffd9a0' }));
  const line = { x: 42, y: 262, width: 516, maxLines: 1, shrinkToFit: true };
  face.add(new Text({ ...line, text: brand, fontFamily: 'serif', fontSize: 60, color: '#fff' }));
  return face;
}

function back(amount: number, code: string): Actor {
  // Turned over already, so that it reads the right way once the card has turned too.
  const face = new Rectangle({ size: SIZE, radius: 28, fill: CREAM, pivot: 0.5, rotationY: 180, visible: false });
  face.add(new Text({ ...CAPITALS, text: 'YOURS TO SPEND', x: 44, y: 44, color: '#c93a7f' }));
  face.add(
    new Text({ text: `€${amount}`, x: 40, y: 88, fontSize: 140, fontWeight: 600, letterSpacing: -5, color: INK }),
  );
  face.add(new Rectangle({ x: 44, y: 286, size: [512, 2], fill: '#1c1a4a20' }));
  face.add(new Text({ text: code, x: 44, y: 308, fontFamily: 'mono', fontSize: 24, letterSpacing: 2, color: INK }));
  face.add(new Text({ text: 'No expiry', x: 556, y: 312, anchor: [1, 0], fontSize: 20, color: MUTED }));
  return face;
}

export default defineScene({
  width: 1280,
  height: 720,
  background: '#d9cff0',
  motionBlur: { shutterAngle: 180, samples: 12 },
  params: {
    brand: { type: 'string', default: 'Orbit Records' },
    amount: { type: 'integer', default: 50, min: 1, max: 9999 },
    code: { type: 'string', default: 'ORBT-4821-7730' },
  },

  *play({ stage, params }) {
    stage.fieldOfView = 28; // A long lens, which keeps the near edge in the frame.

    // The shadow belongs to a parent that stays flat, so it falls downwards however the card is turned.
    const shadow = new ShadowEffect({ offset: [0, 14], blur: 32, color: '#2a1a6050' });
    const table = stage.add(new Actor({ size: [1280, 720], effects: [shadow] }));
    const card = table.add(new Actor({ id: 'card', x: 640, y: 350, size: SIZE, anchor: 0.5, rotation: -4 }));
    const [face, reverse] = [card.add(front(params.brand)), card.add(back(params.amount, params.code))];

    function* turnOver() {
      yield card.ease({ rotationY: -16 }, { duration: 450, easing: 'easeInOutSine' });
      yield card.ease({ rotationY: 90 }, { duration: 450, easing: 'easeInQuad' });
      // The card is edge-on to the camera, so the change of faces is not seen.
      face.visible = false;
      reverse.visible = true;
      yield card.ease({ rotationY: 180 }, { easing: spring({ stiffness: 90, damping: 12, velocity: 5 }) });
    }

    const lift = { duration: 900, easing: 'easeInOutSine' } as const;
    const land = { duration: 1000, easing: 'easeInOutCubic' } as const;
    yield wait(600);
    yield all(
      turnOver(),
      sequence(card.ease({ z: 200, rotation: 0 }, lift), card.ease({ z: 0, rotation: 3 }, land)),
      sequence(shadow.ease({ offset: [0, 56], blur: 90 }, lift), shadow.ease({ offset: [0, 14], blur: 32 }, land)),
    );
    yield wait(1200);
  },
});
