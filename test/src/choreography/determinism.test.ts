import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Alpha, animate, Animator, Rectangle, State, Timeline, wait } from 'kinora';
import { toTicks } from '../../../src/time/ticks.ts';
import { open, openAt } from '../../support/playback.ts';

const MOVES = {
  animate: ({ actor }, n) => animate(actor, { [n % 2 ? 'x' : 'y']: n }, n),
  chain: ({ actor }, n) => animate(actor, { x: n }, { duration: n, onCompleted: () => animate(actor, { y: n }) }),
  wave: ({ actor }, n) => {
    const timeline = new Timeline({ duration: n, repeat: 2 });
    animate(actor, { rotation: n }, { alpha: new Alpha({ timeline, easing: 'sine' }) });
  },
  complete: ({ actor }) => actor.animation?.complete(),
  detach: ({ actor }) => actor.detachAnimation(),
  animator: ({ animator }) => animator.start(),
  seek: ({ animator }, n) => animator.timeline.seek(n),
  rekey: ({ animator, actor }, n) => animator.setKey(actor, 'x', n / 300, n),
  goTo: ({ machine }, n) => machine.goTo(n % 2 ? 'a' : 'b'),
  warpTo: ({ machine }, n) => machine.warpTo(n % 2 ? 'a' : 'b'),
};

const sceneOf = (plan) =>
  function* ({ stage }) {
    const actor = stage.add(new Rectangle({ size: [20, 20], fill: 'red' }));
    const animator = new Animator({ timeline: new Timeline({ duration: 300, repeat: 1 }) });
    animator.setKey(actor, 'x', 0.3, 10).setKey(actor, 'x', 0.6, 90, 'easeOutBack').setKey(actor, 'x', 0.9, 40);
    animator.setTrack(actor, 'x', { easeIn: true, interpolation: 'cubic' });
    const machine = new State({ duration: 250 })
      .setKeys('a', actor, { x: 60, fill: 'blue' }, { preDelay: 0.2, postDelay: 0.3 })
      .setKeys('b', actor, { y: 70, fill: 'lime' });
    for (const [move, n, pause] of plan) {
      MOVES[move]({ actor, animator, machine }, n);
      yield wait(pause);
    }
  };

const plans = fc.array(
  fc.tuple(fc.constantFrom(...Object.keys(MOVES)), fc.integer({ min: 1, max: 300 }), fc.nat(200)),
  {
    minLength: 3,
  },
);

test('seeking, and playing at any frame rate, give one picture', () => {
  const pictures = new Set();
  const property = fc.property(plans, fc.nat(900), fc.constantFrom(7, 24, 29.97, 60), (plan, ms, fps) => {
    const playback = open(sceneOf(plan), { fps });
    for (let frame = 0; playback.rate.timeOf(frame) < toTicks(ms); frame++) {
      playback.seek(playback.rate.timeOf(frame));
      playback.paint();
    }
    playback.seek(toTicks(ms));
    expect(playback.paint()).toEqual(openAt(sceneOf(plan), ms, { fps: 5 }).paint());
    pictures.add(JSON.stringify(playback.paint()));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(pictures.size).toBeGreaterThan(100);
});
