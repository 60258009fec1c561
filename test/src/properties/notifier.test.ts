import { expect } from 'vitest';
import { Actor, Transition } from 'kinora';
import { scopeTest } from '../../support/in-scope.ts';

scopeTest('a setter notifies at once, and only of a new value', ({ watch, log }) => {
  const actor = watch(new Actor({ background: 'red' }), 'notify');
  actor.x = 5;
  actor.x = 5;
  actor.background = '#f00';
  expect(log).toEqual(['0 notify x']);
});

scopeTest('set() and a shorthand notify once all is set', ({ note, log }) => {
  const actor = new Actor();
  actor.on('notify', (name) => note(name, actor.x, actor.y));
  actor.position = [1, 2];
  actor.set({ y: 4, x: 3 });
  expect(log).toEqual(['0 x 1 2', '0 y 1 2', '0 y 3 4', '0 x 3 4']);
});

scopeTest('freezes nest, and the last thaw tells of each property once', ({ watch, log }) => {
  const actor = watch(new Actor(), 'notify').freezeNotify().freezeNotify();
  actor.set({ x: 1 }).set({ x: 2 }).thawNotify();
  expect(log).toEqual([]);
  actor.thawNotify();
  expect(log).toEqual(['0 notify x']);
  expect(() => actor.thawNotify()).toThrow('nothing to thaw');
});

const tweens = {
  'a tween': (actor) => actor.ease({ x: 120 }, { duration: 120, easing: 'linear' }),
  'an update function': (actor) => new Transition({ duration: 120, update: (t) => (actor.x = 120 * t) }).start(),
};

for (const [name, move] of Object.entries(tweens)) {
  for (const looks of [[], [10, 33, 77, 110]]) {
    scopeTest(
      `${name} notifies at frames and at its end, with ${looks.length} looks`,
      ({ sample, note, log, clock }) => {
        const actor = new Actor({ x: 0 });
        actor.on('notify', (property) => note(property, actor.x));
        move(actor);
        sample(() => actor.x, ...looks, 500);
        expect(log).toEqual(['50 x 50', '100 x 100', '120 x 120']);
        expect(clock.next).toBeUndefined();
      },
    );
  }
}

scopeTest('frames are visited only while there is a handler', ({ goTo, clock }) => {
  const actor = new Actor();
  actor.ease({ x: 1 }, 1000);
  goTo(0);
  const end = clock.next.time;
  const off = actor.on('notify', () => {});
  expect(clock.next.time).toBe(end / 20);
  off();
  expect(clock.next.time).toBe(end);
});
