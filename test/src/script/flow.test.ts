import { expect, test } from 'vitest';
import { ease } from '../../../src/animation/ease.ts';
import { all, loop, sequence, stagger, until, wait } from '../../../src/script/flow.ts';
import { ScriptRun } from '../../../src/script/step.ts';
import { Timeline } from '../../../src/time/timeline.ts';
import { inScope, scopeTest } from '../../support/in-scope.ts';

const linear = (duration) => ({ duration, easing: 'linear' });

/** What a script notes in its first second, and when it ends. */
const run = (script) =>
  inScope(({ note, goTo, log }) => {
    new ScriptRun(script(note)).whenDone(() => note('end'));
    goTo(1000);
    return log;
  });

function* pause(ms) {
  yield wait(ms);
}

test.each([
  ['wait', () => wait(12.5), 12.5],
  ['all', () => all(wait(30), wait(70), wait(10)), 70],
  ['a list', () => [wait(30), pause(70)], 70],
  ['sequence', () => sequence(wait(30), [wait(70), wait(10)]), 110],
  ['stagger', () => stagger(20, wait(100), wait(10), wait(70)), 110],
  ['loop', () => loop(3, (round) => wait(10 * round)), 30],
  ['a loop of a generator', () => loop(2, () => pause(15)), 30],
  ['a function', () => () => wait(5), 5],
  ['a timeline', () => new Timeline({ duration: 40, delay: 5, repeat: 1 }), 85],
  ['until', () => until(new Timeline({ markers: { m: 33 } }).start(), 'markerReached'), 33],
  [
    'nothing',
    () =>
      sequence(
        all(),
        stagger(9),
        sequence(),
        loop(0, () => wait(9)),
      ),
    0,
  ],
  ['a nest', () => sequence(all(wait(5), sequence(wait(4), wait(4))), stagger(1, pause(2), pause(2))), 11],
])('a script waits for %s', (_, step, ms) => {
  const script = function* () {
    yield step();
  };
  expect(run(script)).toEqual([`${ms} end`]);
});

test('yield* does as yield does, and passes on a result', () => {
  function* answer() {
    yield* wait(10);
    return 42;
  }
  const script = function* (note) {
    note(yield* answer());
  };
  expect(run(script)).toEqual(['10 42', '10 end']);
});

test('a task runs without being waited for, and can be joined later', () => {
  const script = function* (note) {
    const background = sequence(wait(50), () => note('background'));
    yield wait(20);
    note('foreground');
    yield background;
    yield background;
  };
  expect(run(script)).toEqual(['20 foreground', '50 background', '50 end']);
});

test('cancelling a task ends all that is inside it, and frees what waits for it', () => {
  const script = function* (note) {
    const ticking = loop(function* () {
      try {
        yield wait(20);
        note('tick');
      } finally {
        note('tidy');
      }
    });
    sequence(wait(30), () => ticking.cancel());
    yield ticking;
  };
  expect(run(script)).toEqual(['20 tick', '20 tidy', '30 tidy', '30 end']);
});

scopeTest('each animation of a sequence sets out from where the last ended', ({ sample }) => {
  const dot = { x: 0 };
  sequence(ease(dot, { x: 100 }, linear(100)), ease(dot, { x: 50 }, linear(100)));
  expect(sample(() => dot.x, 50, 150, 200)).toEqual([50, 75, 50]);
});

scopeTest('stagger holds each animation until its turn', ({ sample }) => {
  const dots = [{ x: 0 }, { x: 0 }, { x: 0 }];
  stagger(
    50,
    dots.map((dot) => ease(dot, { x: 100 }, linear(100))),
  );
  expect(sample(() => dots.map(({ x }) => x), 75)).toEqual([[75, 25, 0]]);
});

test('a long run of steps that take no time does not overflow the stack', () => {
  const script = function* () {
    yield loop(20_000, () => all());
  };
  expect(run(script)).toEqual(['0 end']);
});

test.each([
  [() => 500, 'write wait(500)'],
  [() => undefined, 'yield wait(ms)'],
  [() => Promise.resolve(), 'cannot be async'],
  [() => wait(-1), 'the time of wait() is -1'],
  [() => loop(2, wait(1)), 'expected a function'],
  [() => all(wait(1), 'soon'), 'all() was given "soon"'],
])('mistake %# is explained', (step, message) => {
  const script = function* () {
    yield step();
  };
  expect(() => run(script)).toThrow(message);
});

scopeTest('a task tells when it has completed, unless it was cancelled', ({ note, goTo, log }) => {
  ease({ x: 0 }, { x: 1 }, 300).on('completed', () => note('eased'));
  const cancelled = wait(200);
  cancelled.on('completed', () => note('waited'));
  goTo(100);
  cancelled.cancel();
  goTo(1000);
  expect(log).toEqual(['300 eased']);
});
