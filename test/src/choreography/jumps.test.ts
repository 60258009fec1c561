import { expect } from 'vitest';
import { Actor, animate, Animator, State } from 'kinora';
import { scopeTest } from '../../support/in-scope.ts';

const jumps = {
  'a fixed property': (actor) => animate(actor, {}, { fixed: { x: 7 } }),
  'complete()': (actor) => animate(actor, { x: 7 }).complete(),
  'warpTo()': (actor) => new State().setKeys('a', actor, { x: 7 }).warpTo('a'),
};

for (const [name, jump] of Object.entries(jumps)) {
  scopeTest(`${name} ends an ease() and notifies at once, whatever the easing state`, ({ goTo, sample }) => {
    const actor = new Actor();
    actor.ease({ x: 100 }, 100);
    goTo(50);
    const told = [];
    actor.saveEasingState().on('notify', (property) => void told.push([property, actor.x]));
    jump(actor);
    expect(told).toEqual([['x', 7]]);
    expect(sample(() => actor.x, 75, 500)).toEqual([7, 7]);
  });
}

scopeTest('an animator and a state machine drop a destroyed actor, and move the rest', ({ sample }) => {
  const [gone, kept, animator, state] = [new Actor(), new Actor(), new Animator({ duration: 100 }), new State()];
  for (const actor of [gone, kept]) {
    animator.setKey(actor, 'x', 0, 0).setKey(actor, 'x', 1, 10);
    state.setKeys('a', actor, { y: 5 });
  }
  animator.start();
  gone.destroy();
  state.warpTo('a');
  expect([...animator.getKeys(), ...state.getKeys()].map(({ target }) => target === kept)).toEqual([true, true, true]);
  expect(sample(() => [gone.x, gone.y, kept.x, kept.y], 100)).toEqual([[0, 0, 10, 5]]);
});
