import fc from 'fast-check';
import { defineComponent, defineScene, NestedScene, Rectangle, registerEasing, Series, types, wait } from 'kinora';
import { describe, expect, test } from 'vitest';
import { toMs, toTicks } from '../../../src/time/ticks.ts';
import { complaintsOf, play } from '../../document/play.ts';
import { open, openAt } from '../../support/playback.ts';

const linear = (duration) => ({ duration, easing: 'linear' });

/** A dot whose x is a tenth of the scene's own time, for a second. Its red tells the scenes apart. */
const runner = defineScene({
  width: 320,
  height: 240,
  params: { red: { type: 'number', default: 1 } },
  *play({ stage, params }) {
    const dot = stage.add(new Rectangle({ size: [8, 8], y: Math.random() * 99, fill: { r: params.red, g: 0, b: 0 } }));
    yield dot.ease({ x: 100 }, linear(1000));
  },
});

const leaves = (items, opacity = 1) =>
  items.flatMap((item) => (item.items ? leaves(item.items, opacity * item.opacity) : { ...item, opacity }));
const dots = (scene, ms) =>
  leaves(openAt(scene, ms).paint().items)
    .filter(({ rect }) => rect.width === 8)
    .map(({ fill, matrix, opacity }) => ({ red: fill.r, x: +matrix[2].toFixed(3), opacity: +opacity.toFixed(3) }));
const nesting =
  (properties) =>
  ({ stage }) =>
    void stage.add(new NestedScene({ scene: runner, ...properties }));
const durationOf = (scene) => toMs(open(scene).findEnd());

describe('a nested scene', () => {
  test.each([
    [{}, 400, 40, 1000],
    [{}, 5000, 100, 1000],
    [{ start: 300 }, 400, 10, 1300],
    [{ speed: 2 }, 400, 80, 500],
    [{ trimStart: 200, trimEnd: 700 }, 400, 60, 500],
    [{ time: 250 }, 900, 25, 0],
    [{ width: 160, x: 7 }, 400, 27, 1000],
  ])('with %j, at %d ms shows x = %d, and lasts %d ms', (properties, ms, x, duration) => {
    expect([dots(nesting(properties), ms)[0].x, durationOf(nesting(properties))]).toEqual([x, duration]);
  });

  test('loops without having a say in the duration', () => {
    expect(dots(nesting({ loop: true }), 2400)[0].x).toBe(40);
    expect(() => durationOf(nesting({ loop: true }))).toThrow('never ends');
  });

  test('starts when it is made, and a script can wait for it', () => {
    function* scene({ stage }) {
      yield wait(500);
      yield stage.add(new NestedScene({ scene: runner, params: { red: 9 } }));
      yield wait(100);
    }
    expect([dots(scene, 700), durationOf(scene)]).toEqual([[{ red: 9, x: 20, opacity: 1 }], 1600]);
  });

  test('looks as it does alone, and knows the easings that the outer scene registered', () => {
    expect(leaves(openAt(nesting({ transparent: true }), 300).paint().items)).toEqual(
      openAt(runner, 300).paint().items,
    );
    const inner = defineScene({ play: ({ stage }) => stage.ease({ z: 1 }, { easing: 'outer' }) });
    const outer = (context) => (registerEasing('outer', (t) => t), nesting({ scene: inner })(context));
    expect(durationOf(outer)).toBe(250);
  });

  test('gives the same picture by playing as by seeking, also while its time runs backwards', () => {
    const scene = ({ stage }) => {
      stage.add(new NestedScene({ scene: runner, loop: true, speed: 3 }));
      stage
        .add(new NestedScene({ scene: runner, time: 900 }))
        .ease({ time: 0 }, { duration: 1500, easing: 'easeOutBounce' });
      stage.add(new Series({ scenes: [runner, { scene: runner, transition: 'wipe' }] }));
    };
    const property = fc.property(fc.array(fc.nat(2000), { minLength: 1 }), (times) => {
      const playback = open(scene);
      for (const ms of times.toSorted((a, b) => a - b)) {
        playback.seek(toTicks(ms));
        expect(playback.paint()).toEqual(openAt(scene, ms, { fps: 7 }).paint());
      }
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });

  test('is refused inside itself, and names itself in its errors', () => {
    const ring = defineScene({ play: (context) => nesting({ scene: ring })(context) });
    expect(() => open(ring)).toThrow('nested in itself');
    expect(() => open(nesting({ id: 'a', params: { rde: 1 } }))).toThrow('NestedScene "a": the scene has no parameter');
  });
});

describe('a series', () => {
  const series = (transition) => (context) =>
    context.stage.add(new Series({ scenes: [runner, { scene: runner, params: { red: 2 }, transition }] }));

  test('cuts from one scene to the next', () => {
    expect([dots(series(), 999.5).map(({ red }) => red), dots(series(), 1000)]).toEqual([
      [1],
      [{ red: 2, x: 0, opacity: 1 }],
    ]);
    expect(durationOf(series())).toBe(2000);
  });

  test('overlaps them for a transition', () => {
    const crossfade = series({ type: 'crossfade', ...linear(400) });
    expect(dots(crossfade, 700)).toEqual([
      { red: 1, x: 70, opacity: 1 },
      { red: 2, x: 10, opacity: 0.25 },
    ]);
    expect([dots(crossfade, 1000).length, durationOf(crossfade)]).toEqual([1, 1600]);
    expect(dots(series({ type: 'slide', ...linear(400) }), 700).map(({ x }) => x)).toEqual([70 - 80, 10 + 240]);
  });

  test('says what is wrong with an entry', () => {
    expect(() => open(series('crossfaed'))).toThrow(/\[1\]\.transition\.type is "crossfaed".*did you mean "crossfade"/);
    expect(() => open(series({ type: 'wipe', duration: 2000 }))).toThrow('scenes[0] lasts 1000 ms, expected at least');
  });
});

test('a component poses its children from its own animated properties', () => {
  const Meter = defineComponent(
    'Meter',
    { value: { type: types.fraction, default: 0.5, doc: 'How full.' } },
    (self) => {
      const bar = self.add(new Rectangle({ id: 'bar', height: 8 }));
      return () => void (bar.width = self.value * 200);
    },
  );
  const widths = [];
  function* scene({ stage }) {
    const meter = stage.add(new Meter({ value: 0.1 }));
    meter.ease({ value: 0.6 }, linear(1000));
    for (const ms of [0, 300]) {
      yield wait(ms);
      widths.push(meter.find('bar').width);
    }
  }
  expect(openAt(scene, 800).inspect().bar.box[2]).toBeCloseTo(100);
  expect(widths).toEqual([20, expect.closeTo(50)]);
});

describe('in JSON', () => {
  const pause = { params: { ms: { type: 'number' } }, script: [{ wait: '{{ms}}' }] };

  test('inner scenes go by name, and have their own parameters', () => {
    const scenes = [
      { scene: 'pause', params: { ms: 700 } },
      { scene: 'pause', params: { ms: '{{last}}' }, transition: 'slide' },
    ];
    const params = { last: { type: 'number', default: 900 } };
    const document = {
      version: 1,
      width: 64,
      params,
      scenes: { pause },
      actors: [{ type: 'series', id: 's', scenes }],
    };
    expect([play(document).duration(), play(document).box('s')]).toEqual([1100, [0, 0, 64, 720]]);
  });

  test("an inner scene's errors come with the outer one's", () => {
    const document = { version: 1, scenes: { a: { actors: [{ type: 'actor', opacity: 3 }] } }, script: [{ wait: -1 }] };
    expect(complaintsOf(document).join()).toMatch(/scenes\.a\.actors\[0\]\.opacity is 3.*script\[0\]\.wait is -1/);
  });
});

test.each(['values', 'childList', 'write', 'children'])(
  'a property cannot take the name %s from the engine',
  (name) => {
    const table = { [name]: { type: types.number, default: 0, doc: '' } };
    const play = () => new (defineComponent('Chart', table, () => {}))();
    expect(() => open(play)).toThrow(`Chart declares the property "${name}", a name that its base class uses`);
  },
);
