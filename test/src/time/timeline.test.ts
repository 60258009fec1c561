import { describe, expect, test } from 'vitest';
import { spring } from '../../../src/easing/spring.ts';
import { Timeline } from '../../../src/time/timeline.ts';
import { inScope, scopeTest } from '../../support/in-scope.ts';

const MILESTONES = ['started', 'markerReached', 'completed', 'paused', 'stopped'];

// The first three logs are Clutter 1.26.4's own, recorded at a step of 50 ms.
describe('events', () => {
  scopeTest("come in Clutter's order", ({ watch, goTo, log }) => {
    watch(new Timeline({ duration: 100, markers: { middle: 50, end: 100 } })).start();
    goTo(500);
    expect(log).toEqual([
      ...['0 started', '0 newFrame 0', '50 newFrame 50', '50 markerReached middle 50'],
      ...['100 newFrame 100', '100 markerReached end 100', '100 completed', '100 stopped true'],
    ]);
  });

  scopeTest('the delay and started come once, completed after each cycle', ({ watch, goTo, log }) => {
    const timeline = new Timeline({ duration: 100, delay: 50, repeat: 1, markers: { middle: 50 } });
    watch(timeline, ...MILESTONES).start();
    goTo(500);
    expect(log).toEqual([
      ...['50 started', '100 markerReached middle 50', '150 completed'],
      ...['200 markerReached middle 50', '250 completed', '250 stopped true'],
    ]);
  });

  scopeTest('running backward counts down', ({ watch, goTo, log }) => {
    watch(new Timeline({ duration: 100, direction: 'backward', markers: { zero: 0 } })).start();
    goTo(500);
    expect(log).toEqual([
      ...['0 started', '0 newFrame 100', '50 newFrame 50', '100 newFrame 0'],
      ...['100 markerReached zero 0', '100 completed', '100 stopped true'],
    ]);
  });

  test.each([1, 7, 29.97, 240])('happen at their own instants at %s fps', (fps) => {
    const body = ({ watch, goTo, log }) => {
      watch(new Timeline({ duration: 12.5, delay: 3, repeat: 1, markers: { m: 4 } })).start();
      goTo(1000);
      return log.filter((line) => !line.includes('newFrame'));
    };
    expect(inScope(body, { fps })).toEqual([
      ...['3 started', '7 markerReached m 4', '15.5 completed'],
      ...['19.5 markerReached m 4', '28 completed', '28 stopped true'],
    ]);
  });

  scopeTest('newFrame follows the frames of the scene, and the end', ({ note, goTo, log }) => {
    const timeline = new Timeline({ duration: 100, delay: 20 }).start();
    timeline.on('newFrame', (elapsed) => note(elapsed, timeline.delta));
    goTo(500);
    expect(log).toEqual(['50 30 30', '100 80 50', '120 100 20']);
  });

  scopeTest('timelines that share an instant go in the order that they were started', ({ note, goTo, log }) => {
    const [a, b] = [new Timeline({ duration: 60 }), new Timeline({ duration: 100 })];
    a.on('completed', () => note('a'));
    b.on('completed', () => note('b'));
    b.start();
    goTo(40);
    a.start();
    goTo(100);
    expect(log).toEqual(['100 b', '100 a']);
  });

  scopeTest('a handler may come and go in mid-run', ({ note, goTo, log }) => {
    const timeline = new Timeline({ duration: 100, repeat: Infinity }).start();
    goTo(250);
    timeline.once('completed', () => note('once'));
    const off = timeline.on('completed', () => note(timeline.currentRepeat));
    goTo(450);
    off();
    goTo(1000);
    expect(log).toEqual(['300 once', '300 2', '400 3']);
  });

  scopeTest('a completed handler may start it again', ({ watch, goTo, log }) => {
    const timeline = watch(new Timeline({ duration: 70 }), 'completed').start();
    timeline.once('completed', () => timeline.start());
    goTo(1000);
    expect(log).toEqual(['70 completed', '140 completed']);
  });

  scopeTest('a completed handler may stop an endless one', ({ watch, goTo, log }) => {
    const timeline = watch(new Timeline({ duration: 70, repeat: -1 }), 'completed', 'stopped').start();
    timeline.on('completed', () => timeline.currentRepeat === 1 && timeline.stop());
    goTo(1000);
    expect(log).toEqual(['70 completed', '140 completed', '140 stopped false']);
  });

  scopeTest('a completed handler may turn it round', ({ sample }) => {
    const timeline = new Timeline({ duration: 100, repeat: 1 }).start();
    timeline.once('completed', () => (timeline.direction = 'backward'));
    expect(sample(() => timeline.elapsed, 130, 200)).toEqual([70, 0]);
  });
});

describe('the playhead', () => {
  test.each([
    [{}, [30, 100, 100, 100]],
    [{ delay: 50 }, [0, 50, 80, 100]],
    [{ repeat: 1 }, [30, 0, 30, 100]],
    [{ repeat: 1, autoReverse: true }, [30, 100, 70, 0]],
    [{ repeat: Infinity, autoReverse: true }, [30, 100, 70, 90]],
    [{ direction: 'backward', repeat: 2, autoReverse: true }, [70, 0, 30, 0]],
  ])('with %j is in the same places, watched or not', (options, places) => {
    for (const isWatched of [false, true]) {
      inScope(({ watch, sample }) => {
        const timeline = new Timeline({ duration: 100, ...options }).start();
        if (isWatched) watch(timeline);
        expect(sample(() => timeline.elapsed, 30, 100, 130, 1110)).toEqual(places);
      });
    }
  });

  scopeTest('progress is eased, and may overshoot', ({ sample }) => {
    const timeline = new Timeline({ duration: 100, easing: 'easeOutBack' }).start();
    expect(sample(() => timeline.progress, 0, 50, 100)).toEqual([0, expect.closeTo(1.087697, 5), 1]);
  });

  scopeTest("a spring's own time is the default duration", () => {
    expect(new Timeline({ easing: 'spring()' }).duration).toBe(spring().duration);
    expect(new Timeline({ easing: 'spring()', duration: 80 }).duration).toBe(80);
  });

  scopeTest('with no duration it completes at once', ({ watch, goTo, log }) => {
    const timeline = watch(new Timeline({ duration: 0, repeat: 1 }), ...MILESTONES).start();
    goTo(0);
    expect([timeline.progress, ...log]).toEqual([1, '0 started', '0 completed', '0 completed', '0 stopped true']);
  });
});

describe('operations', () => {
  /** Does something to a timeline of 100 ms at 40 ms. Gives its place then, and what happens from then on. */
  const after = (operate, options = {}) =>
    inScope(({ watch, goTo, log }) => {
      const timeline = new Timeline({ duration: 100, markers: { m: 60 }, ...options }).start();
      goTo(40);
      watch(timeline, ...MILESTONES);
      operate(timeline, goTo);
      const { elapsed } = timeline;
      goTo(1000);
      return [elapsed, ...log.filter((line) => !line.endsWith('stopped true'))];
    });
  const resume = (timeline, goTo) => {
    timeline.pause();
    goTo(200);
    timeline.start();
  };

  test.each([
    ['start while playing', (t) => t.start(), [40, '60 markerReached m 60', '100 completed']],
    ['pause', (t) => t.pause().pause(), [40, '40 paused']],
    ['resume', resume, [40, '40 paused', '200 started', '220 markerReached m 60', '260 completed']],
    ['stop', (t) => t.stop().stop(), [0, '40 stopped false']],
    ['rewind', (t) => t.rewind(), [0, '100 markerReached m 60', '140 completed']],
    ['seek past a marker', (t) => t.seek(70), [70, '70 completed']],
    ['seek to a marker', (t) => t.seek('m'), [60, '80 completed']],
    ['seek past the end', (t) => t.seek(500), [100, '40 completed']],
    ['skip', (t) => t.skip(30), [70, '70 completed']],
    ['skip past the end', (t) => t.skip(70), [10, '90 markerReached m 60', '130 completed']],
    ['turn round', (t) => (t.direction = 'backward'), [40, '80 completed']],
    ['lengthen', (t) => (t.duration = 300), [40, '60 markerReached m 60', '300 completed']],
    ['shorten', (t) => (t.duration = 10), [10, '40 completed']],
    ['repeat', (t) => (t.removeMarker('m').repeat = 1), [40, '100 completed', '200 completed']],
  ])('%s', (_, operate, expected) => {
    expect(after(operate)).toEqual(expected);
  });

  test('a pause holds the delay too', () => {
    expect(after(resume, { delay: 50, markers: {} })).toEqual([0, '40 paused', '210 started', '310 completed']);
  });

  test('skip goes the way that it runs', () => {
    expect(after((t) => t.skip(25), { direction: 'backward' })).toEqual([35, '75 completed']);
  });

  scopeTest('started again, an auto-reversing one goes back', ({ goTo, sample }) => {
    const timeline = new Timeline({ duration: 100, autoReverse: true }).start();
    goTo(200);
    timeline.start();
    expect(sample(() => timeline.elapsed, 230)).toEqual([70]);
  });
});

describe('markers', () => {
  scopeTest('one at either end is reached in each cycle', ({ watch, goTo, log }) => {
    watch(new Timeline({ duration: 100, repeat: 1, markers: { z: 100, a: 0 } }), 'markerReached').start();
    goTo(500);
    expect(log.map((line) => line.replace(' markerReached', ''))).toEqual([
      '0 a 0',
      '100 z 100',
      '100 a 0',
      '200 z 100',
    ]);
  });

  scopeTest('one at the turning point is reached once', ({ watch, goTo, log }) => {
    watch(new Timeline({ duration: 100, repeat: 1, autoReverse: true, markers: { z: 100 } }), 'markerReached').start();
    goTo(500);
    expect(log).toEqual(['100 markerReached z 100']);
  });

  scopeTest('one placed by progress follows the duration', ({ watch, goTo, log }) => {
    const timeline = watch(new Timeline().addMarker('m', { progress: 0.25 }), 'markerReached').start();
    timeline.duration = 200;
    goTo(500);
    expect([timeline.markers, log]).toEqual([['m'], ['50 markerReached m 50']]);
  });

  scopeTest('a handler may loop a section by seeking', ({ watch, goTo, log }) => {
    const timeline = watch(new Timeline({ duration: 100, markers: { out: 80 } }), 'markerReached', 'completed').start();
    timeline.once('markerReached', () => timeline.seek(50));
    goTo(500);
    expect(log).toEqual(['80 markerReached out 80', '110 markerReached out 80', '130 completed']);
  });
});

test.each([
  [() => new Timeline({ duration: -1 }), 'duration is -1, expected milliseconds'],
  [() => new Timeline({ duraton: 1 }), 'did you mean "duration"'],
  [() => new Timeline({ repeat: 1.5 }), 'repeat is 1.5'],
  [() => new Timeline({ direction: 'backwards' }), 'did you mean "backward"'],
  [() => new Timeline({ duration: 10, markers: { late: 11 } }), 'is 11, expected 0 to 10'],
  [() => new Timeline({ markers: { m: 1 } }).addMarker('m', 2), 'there already'],
  [() => new Timeline({ markers: { intro: 1 } }).seek('intra'), 'did you mean "intro"'],
  [() => new Timeline().on('new-frame', () => {}), 'did you mean "newFrame"'],
])('mistake %# is explained', (make, message) => {
  expect(() => inScope(make)).toThrow(message);
});
