import { expect, test } from 'vitest';
import { Actor, ease, Rectangle, sequence, spring } from 'kinora';
import { inScope, scopeTest } from '../../support/in-scope.ts';

const linear = (duration, more) => ({ duration, easing: 'linear', ...more });

scopeTest("the defaults are Clutter's: 250 ms of easeOutCubic", ({ sample }) => {
  const actor = new Actor();
  actor.ease({ x: 80 });
  expect(sample(() => actor.x, 0, 125, 250)).toEqual([0, 70, 80]);
});

scopeTest('a spring takes its own time', ({ sample }) => {
  const easing = spring({ bounce: 0.4 });
  const task = new Actor().ease({ x: 80 }, { easing });
  expect(sample(() => task.isDone, easing.duration - 1, easing.duration)).toEqual([false, true]);
});

scopeTest('a later ease takes over its own properties, from where they are', ({ goTo, sample }) => {
  const actor = new Actor();
  const first = actor.ease({ x: 100, y: 100 }, linear(100));
  goTo(50);
  actor.ease({ x: 0 }, linear(100));
  expect(sample(() => [actor.x, actor.y, first.isDone], 75, 100, 150)).toEqual([
    [37.5, 75, false],
    [25, 100, true],
    [0, 100, true],
  ]);
});

scopeTest('a delayed ease leaves an earlier one alone until its time', ({ sample }) => {
  const actor = new Actor();
  actor.ease({ x: 100 }, linear(100));
  actor.ease({ x: 0 }, linear(100, { delay: 50 }));
  expect(sample(() => actor.x, 25, 50, 100)).toEqual([25, 50, 25]);
});

scopeTest('setting a property ends its ease', ({ goTo, sample }) => {
  const actor = new Actor();
  const task = actor.ease({ x: 100 }, linear(100));
  goTo(50);
  actor.x = 7;
  expect([task.isDone, ...sample(() => actor.x, 75, 500)]).toEqual([true, 7, 7]);
});

scopeTest('cancelling leaves the value of that instant', ({ goTo, sample }) => {
  const actor = new Actor();
  const task = actor.ease({ x: 100 }, linear(100));
  goTo(25);
  task.cancel();
  expect(sample(() => actor.x, 500)).toEqual([25]);
});

scopeTest('a shorthand animates the properties that it stands for', ({ goTo }) => {
  const actor = new Actor();
  actor.ease({ scale: 3, position: [10, 20], rotation: 720 }, linear(100));
  goTo(50);
  expect([actor.scaleX, actor.scaleY, actor.x, actor.y, actor.rotationZ]).toEqual([2, 2, 5, 10, 360]);
});

scopeTest('an automatic size sets out from what it measures', ({ sample }) => {
  const group = new Actor();
  group.add(new Actor({ x: 10, width: 30 }));
  group.ease({ width: 80 }, linear(100));
  expect(sample(() => group.width, 50)).toEqual([60]);
});

scopeTest("overshoot is held within a property's range", ({ goTo }) => {
  const box = new Rectangle({ opacity: 0, width: 10, fill: 'black' });
  box.ease({ x: 100, opacity: 1, width: 0, fill: 'red' }, { duration: 100, easing: 'easeOutBack' });
  goTo(50);
  expect([box.x, box.opacity, box.width, box.fill.r]).toEqual([expect.closeTo(108.77, 2), 1, 0, 255]);
});

scopeTest('it repeats and reverses', ({ sample }) => {
  const actor = new Actor();
  actor.ease({ x: 100 }, linear(100, { repeat: 1, autoReverse: true }));
  expect(sample(() => actor.x, 100, 175, 500)).toEqual([100, 25, 0]);
});

scopeTest('with no duration it sets the value at its turn', ({ sample }) => {
  const actor = new Actor();
  sequence(actor.ease({ x: 50 }, 0), actor.ease({ x: 150 }, linear(100)));
  expect(sample(() => actor.x, 0, 50)).toEqual([50, 100]);
});

scopeTest('ease() animates any object, through its setters too', ({ goTo }) => {
  const counter = {
    at: { x: 0, y: 0 },
    label: '0',
    get count() {
      return Number(this.label);
    },
    set count(value) {
      this.label = value.toFixed(0);
    },
  };
  ease(counter, { count: 10, at: { x: 8, y: 4 } }, linear(100));
  goTo(25);
  expect([counter.label, counter.at]).toEqual(['3', { x: 2, y: 1 }]);
});

test.each([
  [{ opacty: 1 }, 100, 'Actor "a" has no property "opacty" (did you mean "opacity"?)'],
  [{ opacity: 255 }, 100, "opacity is 255, expected 0 to 1 (for ClutterScript's 255, write 1)"],
  [{ x: NaN }, 100, 'x is NaN'],
  [{ x: 1 }, -5, 'duration is -5'],
  [{ x: 1 }, { easing: 'easeOutQubic' }, 'did you mean "easeOutCubic"'],
  [{ x: 1 }, { dealy: 5 }, 'ease() has no option "dealy"'],
])('ease(%j, %j) is refused at the call', (properties, options, message) => {
  expect(() => inScope(() => new Actor({ id: 'a' }).ease(properties, options))).toThrow(message);
});
