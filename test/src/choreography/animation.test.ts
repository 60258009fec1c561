import { expect } from 'vitest';
import { Actor, Alpha, Animation, Interval, Timeline } from 'kinora';
import { scopeTest } from '../../support/in-scope.ts';

const made = (more) => {
  const actor = new Actor();
  return [actor, new Animation({ target: actor, duration: 100, ...more })];
};

scopeTest('it takes its properties through their intervals, between two events', ({ watch, sample, log }) => {
  const [actor, animation] = made();
  watch(animation)
    .bind('x', 80)
    .bindInterval('y', new Interval('number', 10, 20))
    .start();
  expect(sample(() => [actor.x, actor.y].join(), 0, 50, 200)).toEqual(['0,10', '40,15', '80,20']);
  expect(log).toEqual(['0 started', '100 completed']);
});

scopeTest('bindings change while it plays', ({ goTo, sample }) => {
  const [actor, animation] = made();
  animation.bind('x', 100).bind('y', 100).bind('rotation', 100).start();
  goTo(50);
  animation
    .update('x', 200)
    .updateInterval('y', new Interval('integer', 0, 3))
    .unbind('rotation');
  expect(sample(() => [actor.x, actor.y, actor.rotation], 75)).toEqual([[150, 2, 50]]);
  expect([animation.has('x'), animation.has('rotation')]).toEqual([true, false]);
  expect([animation.getInterval('x'), animation.getInterval('rotation')]).toEqual([{ from: 0, to: 200 }, null]);
});

scopeTest('a looping one completes only by force, at its final values', ({ watch, sample, log }) => {
  const [actor, animation] = made({ loop: true });
  watch(animation, 'completed').bind('x', 100).start();
  expect(sample(() => actor.x, 250)).toEqual([50]);
  animation.complete().complete();
  expect(sample(() => actor.x, 250, 330)).toEqual([100, 100]);
  expect(log).toEqual(['250 completed']);
});

scopeTest('forced completion leaves a shared timeline playing', ({ watch, goTo, sample, log }) => {
  const timeline = new Timeline();
  const [actor, animation] = made({ timeline });
  watch(animation, 'completed').bind('x', 100).start();
  goTo(20);
  animation.complete();
  expect(sample(() => [actor.x, timeline.isPlaying].join(), 50, 200)).toEqual(['100,true', '100,false']);
  expect(log).toEqual(['20 completed']);
});

scopeTest('its timeline controls it, and it can play again', ({ goTo, sample }) => {
  const [actor, animation] = made();
  animation.bind('x', 100).timeline.start();
  goTo(30);
  animation.timeline.pause();
  expect(sample(() => actor.x, 60)).toEqual([30]);
  animation.complete().timeline.start();
  expect(sample(() => actor.x, 70)).toEqual([10]);
});

scopeTest('duration, loop and easing stand for those of the timeline and the alpha', () => {
  const [, animation] = made();
  Object.assign(animation.timeline, { duration: 7, repeat: Infinity });
  animation.alpha.easing = 'sine';
  expect([animation.duration, animation.loop, animation.easing]).toEqual([7, true, 'sine']);
  Object.assign(animation, { duration: 9, loop: false, easing: 'ramp' });
  expect([animation.timeline.duration, animation.timeline.repeat, animation.alpha.easing]).toEqual([9, 0, 'ramp']);
});

scopeTest('an alpha with no timeline gets the old one, and a new timeline is followed', ({ watch, sample, log }) => {
  const [actor, animation] = made();
  const { timeline } = watch(animation).bind('x', 100);
  animation.alpha = new Alpha({ easing: 'rampDec' });
  expect(animation.alpha.timeline).toBe(timeline);
  animation.alpha.timeline = new Timeline({ duration: 200 });
  animation.start();
  expect(sample(() => actor.x, 50, 200)).toEqual([75, 0]);
  expect(log).toEqual(['0 started', '200 completed']);
});

scopeTest('an Animatable has the say in how its values mix', ({ sample }) => {
  let value = 0;
  const property = { type: 'integer', get: () => value, set: (next) => (value = next) };
  new Animation({ target: { animatedProperty: () => property }, duration: 100 }).bind('count', 3).start();
  expect(sample(() => value, 40)).toEqual([1]);
});

scopeTest('bad input is named', () => {
  const [, animation] = made();
  expect(() => animation.bind('x', 1).bind('x', 2)).toThrow('x is bound already');
  expect(() => animation.update('y', 1)).toThrow('"y" is not bound');
  expect(() => animation.bind('opacity', 255)).toThrow('opacity is 255, expected');
  expect(() => animation.bindInterval('y', [0, 1])).toThrow('expected an Interval');
  expect(() => new Animation().bind('x', 1)).toThrow('with no target');
});
