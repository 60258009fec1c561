import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as k from '../../../src/index.ts';
import { toTicks } from '../../../src/time/ticks.ts';
import { open, openAt } from '../../support/playback.ts';

const card = (stage, properties) => stage.add(new k.Rectangle({ size: [40, 30], ...properties }));
const painted = (properties) => openAt(({ stage }) => void card(stage, properties()), 0).paint().items;
const linear = { duration: 100, easing: 'linear' };

test('the first effect is outermost, a disabled one is skipped, and opacity comes last', () => {
  const effects = () => [new k.BlurEffect(), new k.ColorizeEffect({ enabled: false }), new k.DesaturateEffect()];
  expect(painted(() => ({ opacity: 0.5, opacityMode: 'each', effects: effects() }))).toMatchObject([
    {
      opacity: 0.5,
      filter: { kind: 'blur' },
      items: [{ filter: { kind: 'color' }, items: [{ kind: 'box', opacity: 1 }] }],
    },
  ]);
});

test('effects that change nothing cost nothing', () => {
  const effects = () => [new k.BlurEffect({ radius: 0 }), new k.BrightnessContrastEffect(), new k.PageTurnEffect()];
  expect(painted(() => ({ effects: effects() }))).toEqual(painted(() => ({})));
});

test('uniforms are animated by path, each by itself', () => {
  const playback = openAt(({ stage }) => {
    const effect = new k.ShaderEffect({ name: 'wave', glsl: '...', uniforms: { a: 0, b: [0, 0], c: 'red' } });
    card(stage, { effects: [effect] }).ease({ '@effects.wave.a': 10, '@effects.wave.b': [2, 4] }, linear);
  }, 50);
  expect(playback.paint().items[0].filter.uniforms).toEqual({ a: [5], b: [1, 2], c: [1, 0, 0, 1] });
});

test.each([
  [{ size: 1 }, 'the name "size" is taken'],
  [{ 'a b': 1 }, 'not a name in GLSL'],
  [{ a: NaN }, 'a is NaN'],
])('the uniforms %j are refused', (uniforms, message) => {
  expect(() => painted(() => ({ effects: [new k.ShaderEffect({ uniforms })] }))).toThrow(message);
});

test('effects, content and clones give the same list by seeking and by playing at any rate', () => {
  const playOf =
    (duration) =>
    ({ stage }) => {
      const [blur, turn] = [new k.BlurEffect(), new k.PageTurnEffect({ angle: 20 })];
      const shader = new k.ShaderEffect({ glsl: '...', uniforms: { a: 0 } });
      const content = new k.CanvasContent({ size: [5, 5], draw: (context) => context.fillRect(0, 0, blur.radius, 1) });
      const source = card(stage, { effects: [blur, turn, shader], content, contentGravity: 'center' });
      stage.add(new k.Clone({ source }));
      source.ease({ width: 90 }, duration);
      blur.ease({ radius: 9 }, duration);
      turn.ease({ period: 0.5 }, duration);
      shader.ease({ uniforms: { a: 1 } }, duration);
      content.ease({ size: [20, 9] }, duration);
    };
  const ms = fc.integer({ min: 1, max: 400 });
  const property = fc.property(ms, ms, fc.constantFrom(7, 24, 29.97), (duration, at, fps) => {
    const playback = open(playOf(duration), { fps });
    const first = playback.paint();
    for (let frame = 1; playback.rate.timeOf(frame) < toTicks(at); frame++) {
      playback.seek(playback.rate.timeOf(frame));
      playback.paint();
    }
    playback.seek(toTicks(at));
    expect(playback.paint()).toEqual(openAt(playOf(duration), at).paint());
    expect(playback.paint()).not.toEqual(first);
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});
