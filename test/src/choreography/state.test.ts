import { expect } from 'vitest';
import { Actor, Animator, State } from 'kinora';
import { scopeTest } from '../../support/in-scope.ts';

function made() {
  const [actor, machine] = [new Actor(), new State({ duration: 100 })];
  machine.setKeys('off', actor, { x: 0, y: 0 }).setKeys('on', actor, { x: 100, y: 100 });
  return [actor, machine];
}

scopeTest('a change sets off from where things are, and only the last completes', ({ watch, sample, goTo, log }) => {
  const [actor, machine] = made();
  watch(machine).goTo('on');
  goTo(20);
  machine.goTo('on');
  expect(sample(() => actor.x, 50)).toEqual([50]);
  machine.goTo('off');
  expect(sample(() => actor.x, 100, 200)).toEqual([25, 0]);
  expect([log, machine.state, machine.states]).toEqual([['150 completed off'], 'off', ['off', 'on']]);
});

scopeTest('the keys and the duration for a source override the general ones', ({ sample }) => {
  const [actor, machine] = made();
  machine.setKeys('on', actor, { x: 40 }, { source: 'off' }).setTransition('on', { duration: 50 });
  machine.setTransition('on', { source: 'off', duration: 200 }).warpTo('off').goTo('on');
  expect(sample(() => [actor.x, actor.y], 100)).toEqual([[20, 50]]);
  expect([machine.getTransition('on').duration, machine.getTransition('off').duration]).toEqual([50, 100]);
  expect(machine.removeKeys({ source: null }).getKeys()).toMatchObject([{ source: 'off', value: 40 }]);
});

scopeTest('the delays are shares of the duration', ({ sample }) => {
  const [actor, machine] = made();
  machine.setKeys('on', actor, { x: 100 }, { preDelay: 0.25, postDelay: 0.25, easing: 'easeInQuad' }).goTo('on');
  expect(sample(() => actor.x, 20, 50, 80)).toEqual([0, 25, 100]);
});

scopeTest('a warp ends the change at once, and null leaves things as they are', ({ watch, goTo, sample, log }) => {
  const [actor, machine] = made();
  watch(machine).goTo('on');
  goTo(10);
  machine.warpTo('on');
  expect(sample(() => actor.x, 10, 50)).toEqual([100, 100]);
  machine.goTo('off');
  goTo(75);
  machine.goTo(null);
  expect(sample(() => [actor.x, machine.state, log], 300)).toEqual([[75, null, []]]);
});

scopeTest('an animator plays in place of the keys', ({ watch, sample, log }) => {
  const [actor, machine] = made();
  const animator = new Animator({ duration: 200 }).setKey(actor, 'x', 0, 10).setKey(actor, 'x', 1, 30);
  watch(machine).setTransition('on', { source: 'off', animator }).warpTo('off').goTo('on');
  expect(sample(() => [actor.x, actor.y].join(), 100, 300)).toEqual(['20,0', '30,0']);
  expect(log).toEqual(['200 completed on']);
  machine.warpTo('off').warpTo('on');
  expect(actor.x).toBe(30);
});

scopeTest('the next change starts from `completed`', ({ sample }) => {
  const [actor, machine] = made();
  machine.on('completed', (state) => machine.goTo(state === 'on' ? 'off' : 'on'));
  machine.goTo('on');
  expect(sample(() => actor.x, 125, 225)).toEqual([75, 25]);
});

scopeTest('bad input is named', () => {
  const [actor, machine] = made();
  expect(() => machine.goTo('offf')).toThrow('there is no state "offf" (did you mean "off"?)');
  expect(() => machine.setKeys('new', actor, { x: 1 }, { preDelay: 0.6, postDelay: 0.6 })).toThrow('add up to 1');
  expect(machine.states).toEqual(['off', 'on']);
});
