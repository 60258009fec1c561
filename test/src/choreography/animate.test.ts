import { expect, test } from 'vitest';
import { Actor, Alpha, animate, Timeline } from 'kinora';
import { animationOf } from '../../../src/choreography/animate.ts';
import { inScope, scopeTest } from '../../support/in-scope.ts';
import { openAt } from '../../support/playback.ts';

const linear = (duration, more) => ({ duration, easing: 'linear', ...more });

scopeTest('it animates any object, which has the animation until it completes', ({ sample }) => {
  const counter = { value: 0 };
  const animation = animate(counter, { value: 80 });
  expect(animationOf(counter)).toBe(animation);
  expect(sample(() => counter.value, 125, 250)).toEqual([70, 80]);
  expect(animationOf(counter)).toBeNull();
});

scopeTest('a second call merges, and all sets off afresh at the new pace', ({ goTo, sample, note, log }) => {
  const actor = new Actor({ width: 0, height: 0 });
  const first = animate(actor, { width: 100, height: 100 }, linear(100, { onCompleted: () => note('done') }));
  goTo(50);
  expect(animate(actor, { x: 100, height: 250 }, { duration: 200, easing: 'easeInQuad' })).toBe(first);
  const poses = sample(() => [actor.x, actor.width, actor.height].join(), 50, 150, 300);
  expect(poses).toEqual(['0,50,50', '25,62.5,100', '100,100,250']);
  expect(log).toEqual(['250 done']);
});

scopeTest('fixed properties are set once, and inline handlers hear both events', ({ goTo, sample, note, log }) => {
  const actor = new Actor();
  const handlers = { onStarted: () => note('started', actor.y), onCompleted: () => note('completed', actor.x) };
  animate(actor, { x: 100 }, linear(100, { fixed: { y: 7 }, ...handlers }));
  goTo(50);
  actor.y = 9;
  expect(sample(() => actor.y, 100)).toEqual([9]);
  expect(log).toEqual(['0 started 7', '100 completed 100']);
});

scopeTest('it runs on a timeline or an alpha, which a later call leaves unchanged', ({ goTo, sample }) => {
  const [a, b] = [new Actor(), new Actor()];
  const timeline = new Timeline({ duration: 100 });
  const alpha = new Alpha({ timeline, easing: 'ramp' });
  animate(a, { x: 100 }, { timeline, easing: 'linear' });
  animate(b, { x: 100 }, { alpha });
  expect(sample(() => [a.x, b.x], 25)).toEqual([[25, 50]]);
  animate(b, { x: 0 }, linear(500));
  goTo(75);
  expect([a.x, b.x, timeline.duration, alpha.easing]).toEqual([75, 45, 100, 'ramp']);
});

scopeTest('the next one starts from `completed`', ({ sample, note, log }) => {
  const actor = new Actor();
  const back = () => (note('back'), animate(actor, { x: 0 }, linear(100)));
  const first = animate(actor, { x: 100 }, linear(100, { onCompleted: back }));
  expect(sample(() => actor.x, 100, 125)).toEqual([100, 75]);
  expect([null, first]).not.toContain(actor.animation);
  expect(sample(() => actor.x, 400)).toEqual([0]);
  expect(log).toEqual(['100 back']);
});

test.each([
  ['detaching', (actor) => actor.detachAnimation()],
  ['destroying the actor', (actor) => actor.destroy()],
  ['stopping the timeline', (actor) => actor.animation.timeline.stop()],
])('%s ends it where it is, with no `completed`', (_, end) => {
  inScope(({ goTo, note, log }) => {
    const actor = new Actor();
    const { timeline } = animate(actor, { x: 100 }, linear(100, { onCompleted: () => note('done') }));
    goTo(40);
    end(actor);
    goTo(70);
    expect([actor.x, actor.animation, timeline.isPlaying, log]).toEqual([40, null, false, []]);
  });
});

test('a script waits for it, also when it is cut short', () => {
  function* play({ stage }) {
    const actor = stage.add(new Actor({ id: 'a' }));
    yield animate(actor, { x: 100 }, 100);
    new Timeline({ duration: 50 }).start().on('completed', () => actor.detachAnimation());
    yield animate(actor, { x: 200 }, linear(100));
    yield animate(actor, { y: 100 }, linear(100));
  }
  expect(openAt(play, 175).inspect().a.box.slice(0, 2)).toEqual([150, 25]);
});

scopeTest('a bad call changes nothing', () => {
  const actor = new Actor();
  expect(() => animate(actor, { opacty: 1 }, { fixed: { y: 1 } })).toThrow('did you mean "opacity"');
  expect(() => animate(actor, { x: 1 }, { fixed: { y: 1 }, duration: -1 })).toThrow('animate(): duration is -1');
  expect(() => animate(actor, { x: 1 }, { onCompleted: 3 })).toThrow('onCompleted is 3, expected a function');
  expect([actor.y, actor.animation]).toEqual([0, null]);
});

test.each([
  ['clutter_effect_fade', { opacity: 0 }, { opacity: 0.5 }],
  ['clutter_effect_move', { x: 100, y: 60 }, { x: 50, y: 30 }],
  ['clutter_effect_scale', { scaleX: 2, scaleY: 3 }, { scaleX: 1.5, scaleY: 2 }],
  ['clutter_effect_depth', { z: -80 }, { z: -40 }],
  ['clutter_effect_rotate', { rotationY: 90 }, { rotationY: 45, pivotX: 0.5 }, { pivot: 0.5 }],
])('in place of %s', (_, goals, halfWay, fixed) => {
  inScope(({ goTo }) => {
    const actor = new Actor();
    const template = { duration: 500, easing: 'rampInc' };
    animate(actor, goals, { ...template, fixed, onCompleted: () => (actor.visible = false) });
    goTo(250);
    for (const name in halfWay) expect(actor[name]).toBe(halfWay[name]);
    goTo(500);
    expect(actor.visible).toBe(false);
  });
});

scopeTest('an actor has the same as methods', ({ goTo, sample }) => {
  const actor = new Actor();
  expect(actor.animate({ x: 100 }, linear(100))).toBe(actor.animation);
  goTo(30);
  actor.detachAnimation();
  expect(sample(() => [actor.x, actor.animation], 60)).toEqual([[30, null]]);
});
