import { expect } from 'vitest';
import { Actor, animate, Animation, Timeline } from 'kinora';
import { scopeTest } from '../../support/in-scope.ts';

scopeTest('an animation reports what was set on its timeline and alpha directly', () => {
  const animation = new Animation({ target: new Actor(), duration: 100 });
  animation.timeline.duration = 300;
  animation.alpha.easing = 'easeInQuad';
  expect([animation.duration, animation.easing]).toEqual([300, 'easeInQuad']);
});

scopeTest('merged animate() calls complete once', ({ goTo, note, log }) => {
  const actor = new Actor();
  animate(actor, { x: 1 }, 100).on('completed', () => note('done'));
  animate(actor, { y: 1 }, 100);
  goTo(500);
  expect(log).toEqual(['100 done']);
});

scopeTest('a repeating timeline stops once, after its last completion', ({ goTo, note, log }) => {
  const timeline = new Timeline({ duration: 100, repeat: 1 });
  for (const event of ['completed', 'stopped']) timeline.on(event, () => note(event));
  timeline.start();
  goTo(500);
  expect(log).toEqual(['100 completed', '200 completed', '200 stopped']);
});

scopeTest('an actor keeps a transition until its last repeat', ({ sample }) => {
  const actor = new Actor();
  actor.ease({ x: 10 }, { duration: 100, repeat: 1 });
  expect(sample(() => actor.getTransition('x') !== undefined, 150, 201)).toEqual([true, false]);
});
