import { describe, expect, test } from 'vitest';
import { Actor, loop, PropertyTransition, Rectangle, stagger, Timeline, until, wait } from 'kinora';
import { toMs, toTicks } from '../../../src/time/ticks.ts';
import { open, openAt } from '../../support/playback.ts';

describe('seeking', () => {
  test.each([1, 24, 29.97, 1000])('what a handler starts begins between frames, at %s fps', (fps) => {
    const play = ({ stage }) => {
      const dot = stage.add(new Actor({ id: 'dot' }));
      const timeline = new Timeline({ duration: 7 }).start();
      timeline.on('completed', () => dot.ease({ x: 128 }, { duration: 128, easing: 'linear' }));
    };
    expect(openAt(play, 50, { fps }).inspect().dot.box[0]).toBe(43);
  });

  test('paints nothing, and visits no frame and no cycle that nobody listens to', () => {
    const counts = { paints: 0, eases: 0 };
    class Counted extends Actor {
      paintContent() {
        counts.paints++;
      }
    }
    const easing = (t) => (counts.eases++, t);
    const playback = openAt(({ stage }) => stage.add(new Counted()).ease({ x: 1 }, { easing, repeat: -1 }), 3_600_000);
    expect(counts).toEqual({ paints: 0, eases: 1 });
    playback.paint();
    expect(counts).toEqual({ paints: 1, eases: 2 });
  });

  test('steps through every frame for a newFrame handler', () => {
    const times = [];
    openAt(({ now }) => void new Timeline().start().on('newFrame', () => times.push(now())), 130, { fps: 25 });
    expect(times).toEqual([0, 40, 80, 120]);
  });

  test('works out each of many staggered transitions only a few times, handlers or not', () => {
    let eases = 0;
    const timing = { duration: 5000, easing: (t) => (eases++, t) };
    const play = ({ stage }) => {
      const slide = () => new PropertyTransition({ target: stage.add(new Actor()), property: 'x', to: 1, ...timing });
      const transitions = Array.from({ length: 1000 }, slide);
      for (const transition of transitions) transition.on('completed', () => {});
      return stagger(1, transitions);
    };
    expect(toMs(open(play).findEnd())).toBe(5999);
    expect(eases).toBeLessThanOrEqual(3 * 1000);
  });

  test('does not go backwards', () => {
    expect(() => openAt(() => {}, 10).seek(toTicks(9))).toThrow('cannot go back');
  });
});

describe('instances', () => {
  function* scatter({ stage, random }) {
    const dot = stage.add(new Rectangle({ size: [5, 5] }));
    yield loop(() => dot.ease({ x: Math.random() * 100, y: random.number(0, 100), z: Date.now() % 7 }, 30));
  }

  test('two that take turns do not disturb each other', () => {
    const [a, b] = [open(scatter), open(scatter, { seed: 1 })];
    for (let ms = 0; ms <= 200; ms += 25) for (const playback of [a, b]) playback.seek(toTicks(ms));
    expect(a.paint()).toEqual(openAt(scatter, 200).paint());
    expect(b.paint()).toEqual(openAt(scatter, 200, { seed: 1 }).paint());
    expect(a.paint()).not.toEqual(b.paint());
  });
});

describe('the end of a scene', () => {
  const endOf = (play) => toMs(open(play).findEnd());
  const spin = () => new Actor().ease({ rotation: 360 }, { duration: 70, repeat: Infinity });

  test.each([
    ['a still picture', () => {}, 0],
    ['a script', () => wait(300), 300],
    ['an animation that outlasts the script', () => (new Actor().ease({ x: 1 }, 500), wait(300)), 500],
    ['a delay and repeats', () => void new Timeline({ duration: 100, delay: 5, repeat: 2 }).start(), 305],
    ['what a handler starts', () => void new Timeline().start().on('completed', () => wait(50)), 1050],
    ['a timeline that is never started', () => (new Timeline(), wait(10)), 10],
    ['a paused timeline', () => (new Timeline().start().pause(), wait(10)), 10],
    ['an endless animation beside the script', () => (spin(), wait(300)), 300],
    ['an endless loop beside the script', () => (loop(() => wait(70)), wait(300)), 300],
    [
      'a wait for an endless timeline to complete',
      () => until(new Timeline({ repeat: -1 }).start(), 'completed'),
      1000,
    ],
  ])('%s', (_, play, ms) => {
    expect(endOf(play)).toBe(ms);
  });

  test('an endless animation that the script ends', () => {
    function* play() {
      const spinning = spin();
      yield wait(200);
      spinning.cancel();
      yield wait(15);
    }
    expect(endOf(play)).toBe(215);
  });

  test.each([
    ['only an endless animation', () => void spin()],
    ['a script that waits for one', spin],
    ['an endless loop', () => loop(() => wait(1000))],
    ['a wait for what never happens', () => until(new Timeline(), 'completed')],
    [
      'a timeline that restarts itself',
      () => {
        const timeline = new Timeline({ duration: 60_000 }).start();
        timeline.on('completed', () => timeline.start());
      },
    ],
  ])('%s asks for a duration', (_, play) => {
    expect(() => endOf(play)).toThrow('--duration');
  });
});
