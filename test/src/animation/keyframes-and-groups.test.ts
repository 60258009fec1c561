import { describe, expect } from 'vitest';
import { Actor, Interval, KeyframeTransition, PropertyTransition, Transition, TransitionGroup } from 'kinora';
import { scopeTest } from '../../support/in-scope.ts';

describe('KeyframeTransition', () => {
  const key = (progress, value, easing) => ({ progress, value, easing });
  const play = (options) => {
    const target = new Actor({ x: 10 });
    const transition = new KeyframeTransition({ target, property: 'x', duration: 100, ...options }).start();
    return Object.assign(() => target.x, { transition });
  };

  scopeTest("a key's easing shapes the way to it, and the way to the end is linear", ({ sample }) => {
    const x = play({ from: 0, to: 0, keys: [key(0.5, 100, 'easeInQuad')] });
    expect(sample(x, 0, 25, 50, 75, 100)).toEqual([0, 25, 100, 50, 0]);
  });

  scopeTest('it sorts its keys, sets out from the present value, and holds the last', ({ sample }) => {
    expect(sample(play({ keys: [key(0.75, 0), key(0.5, 30)] }), 25, 50, 75, 100)).toEqual([20, 30, 0, 0]);
  });

  scopeTest('two keys at one place jump', ({ sample }) => {
    const x = play({ keys: [key(0, 0), key(0.5, 50), key(0.5, 200), key(1, 100)] });
    expect(sample(x, 0, 25, 50, 75)).toEqual([0, 25, 200, 150]);
  });

  scopeTest('it runs back through its keys', ({ sample }) => {
    const x = play({ from: 0, keys: [key(0.5, 100), key(1, 120)], repeat: 1, autoReverse: true });
    expect(sample(x, 125, 175, 200)).toEqual([110, 50, 0]);
  });

  scopeTest('an overshoot of the whole goes on past the last key', ({ sample }) => {
    const x = play({ keys: [key(0.5, 0), key(1, 100, 'easeInCirc')], easing: (t) => 2 * t });
    expect(sample(x, 75)).toEqual([200]);
  });

  scopeTest('its keys may change in mid-run; with none it is a plain transition', ({ sample }) => {
    const x = play({ to: 110, keys: [key(0.5, 0)] });
    expect(sample(x, 25)).toEqual([5]);
    x.transition.keys = [];
    expect(sample(x, 50)).toEqual([60]);
  });

  scopeTest('a bad key is named', () => {
    expect(() => play({ keys: [key(50, 1)] })).toThrow('keys[0].progress is 50, expected a share of the duration');
    expect(() => play({ keys: [{ progress: 1 }] })).toThrow('keys[0] has no value');
    expect(() => play({ keys: [key(1, 'red')] })).toThrow('x is "red"');
  });
});

describe('TransitionGroup', () => {
  const slide = (property, more) => new PropertyTransition({ property, to: 100, ...more });

  scopeTest("members have the group's time and target, and their own easing", ({ sample }) => {
    const [actor, other] = [new Actor(), new Actor()];
    const inner = new TransitionGroup({ transitions: [slide('y', { easing: 'easeInQuad' })] });
    const update = new Transition({ update: (t) => (other.y = 8 * t) });
    const transitions = [slide('x', { duration: 5 }), inner, slide('x', { target: other }), update];
    actor.addTransition('all', new TransitionGroup({ duration: 100, delay: 10, transitions }));
    expect(sample(() => [actor.x, actor.y, other.x, other.y], 60, 110).flat()).toEqual([
      50, 25, 50, 4, 100, 100, 100, 8,
    ]);
  });

  scopeTest('members may come, go and change in mid-run', ({ goTo, sample }) => {
    const [target, x, y] = [new Actor(), slide('x'), slide('y')];
    const group = new TransitionGroup({ target, duration: 100, transitions: [x] }).start();
    goTo(25);
    group.add(y);
    x.to = 200;
    goTo(50);
    group.remove(x);
    expect(sample(() => target.position, 75)).toEqual([{ x: 100, y: 75 }]);
    expect(group.removeAll().transitions).toEqual([]);
  });

  scopeTest('a member belongs to one group, and does not play alone', () => {
    const member = new TransitionGroup();
    const group = new TransitionGroup({ transitions: [member] });
    expect(() => member.start()).toThrow('play the group');
    expect(() => member.add(group)).toThrow('cannot hold itself');
    expect(() => new TransitionGroup().add(member)).toThrow('member of another group');
  });
});

describe('a transition and its interval', () => {
  scopeTest('a subclass of Interval chooses how to interpolate', ({ sample }) => {
    class Geometric extends Interval {
      between(from, to, progress) {
        return from * (to / from) ** progress;
      }
    }
    const [target, interval] = [new Actor(), new Geometric('number', 1, 100)];
    new PropertyTransition({ target, property: 'x', interval, duration: 100 }).start();
    expect([interval.at(0.5), ...sample(() => target.x, 50)]).toEqual([10, 10]);
  });

  scopeTest("the ends are validated against the property's range", () => {
    const options = { target: new Actor(), property: 'opacity', interval: new Interval('number', 0, 2) };
    expect(() => new PropertyTransition(options).start()).toThrow('opacity is 2, expected 0 to 1');
  });

  scopeTest('the property may change in mid-run', ({ goTo, sample }) => {
    const target = new Actor({ y: 20 });
    const transition = new PropertyTransition({ target, property: 'x', to: 100, duration: 100 }).start();
    goTo(25);
    transition.property = 'y';
    expect(sample(() => target.position, 50)).toEqual([{ x: 25, y: 60 }]);
  });
});
