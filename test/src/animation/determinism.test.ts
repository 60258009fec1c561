import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KeyframeTransition, PropertyTransition, Rectangle, TransitionGroup, wait } from 'kinora';
import { toTicks } from '../../../src/time/ticks.ts';
import { open, openAt } from '../../support/playback.ts';

const keyframes = ({ property, to, easing }, more) =>
  new KeyframeTransition({ property, keys: [{ progress: 0.4, value: 2 * to, easing }], to, ...more });

const MOVES = {
  tween: (actor, { property, to, duration, delay, easing }) =>
    actor.withEasing({ duration, delay, easing }, () => (actor[property] = to)),
  jump: (actor, { property, to }) => (actor[property] = to),
  ease: (actor, { property, to, duration, delay }) => actor.ease({ [property]: to }, { duration, delay }),
  keys: (actor, move) => keyframes(move, { target: actor, duration: move.duration, delay: move.delay }).start(),
  group(actor, move) {
    const transitions = [keyframes(move), new PropertyTransition({ property: 'radius', to: move.to })];
    const group = new TransitionGroup({ transitions, duration: move.duration, repeat: 1, autoReverse: true });
    actor.removeTransition('group').addTransition('group', group);
  },
  chain: (actor, { to }) => actor.once('transitionStopped', () => actor.withEasing(90, () => (actor.y = to))),
  clear: (actor) => actor.removeAllTransitions(),
};

const span = fc.integer({ min: 0, max: 300 });
const moves = fc.record({
  kind: fc.constantFrom(...Object.keys(MOVES)),
  property: fc.constantFrom('x', 'y', 'width'),
  easing: fc.constantFrom('linear', 'easeOutBack', 'easeInOutQuad'),
  to: fc.integer({ min: 1, max: 100 }),
  duration: span,
  delay: fc.constantFrom(0, 35),
  pause: fc.integer({ min: 0, max: 120 }),
});
const plans = fc.array(moves, { minLength: 4, maxLength: 10 });
const rates = fc.constantFrom(7, 24, 29.97, 60);

const playOf = (plan, log = []) =>
  function* ({ stage, now }) {
    const actor = stage.add(new Rectangle({ size: [20, 20], fill: 'red' }));
    actor.on('notify', (name) => log.push([now(), name, actor[name]]));
    for (const move of plan) {
      MOVES[move.kind](actor, move);
      yield wait(move.pause);
    }
  };

function playTo(play, ms, fps) {
  const playback = open(play, { fps });
  for (let time = 0; time < ms; time += 13) {
    playback.seek(toTicks(time));
    playback.paint();
  }
  playback.seek(toTicks(ms));
  return playback.paint();
}

test('painting on the way changes neither the picture nor the notifications, and the rate not the picture', () => {
  let notifications = 0;
  const property = fc.property(plans, fc.integer({ min: 1, max: 700 }), rates, rates, (plan, ms, fps, other) => {
    const [played, sought] = [[], []];
    const picture = playTo(playOf(plan, played), ms, fps);
    expect(openAt(playOf(plan, sought), ms, { fps }).paint()).toEqual(picture);
    expect(sought).toEqual(played);
    expect(openAt(playOf(plan), ms, { fps: other }).paint()).toEqual(picture);
    notifications += played.length;
  });
  fc.assert(property, { seed: 3, numRuns: 40 });
  expect(notifications).toBeGreaterThan(200);
});
