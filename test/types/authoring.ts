// Compiled, never run: each marked line must be an error, and nothing else may be.
import { defineScene, ease, Rectangle, registerEasing, spring, Timeline, type Easing } from 'kinora';

declare module 'kinora' {
  interface CustomEasings {
    wobble: true;
  }
}

export const easings: Easing[] = [
  'easeInQuad',
  'ease-in-out-back',
  'CLUTTER_EASE_IN_OUT_QUAD',
  31,
  'wobble',
  'cubic-bezier(0, 0, 1, 1)',
  'steps(2)',
  'spring(bounce: 0.2)',
  spring({ bounce: 0.2 }),
  registerEasing('half', (t) => t / 2),
  (t) => t,
  // @ts-expect-error: misspelt
  'easeInQuod',
  // @ts-expect-error: no such mode
  77,
];

defineScene({
  params: { count: { type: 'integer', default: 1 } },
  play({ stage, params }) {
    const box = stage.add(new Rectangle({ radius: params.count }));
    box.ease({ fill: 'red', scale: 2 }, { easing: 'easeOutBack' });
    // @ts-expect-error: misspelt
    box.ease({ opacty: 1 });
    // @ts-expect-error: not a number
    box.x = '10px';
    // @ts-expect-error: no such parameter
    box.x = params.cuont;
    // @ts-expect-error: no such field
    ease({ level: 0 }, { lvel: 1 });
    // @ts-expect-error: no such event
    new Timeline().on('complete', () => {});
  },
});
