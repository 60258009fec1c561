import { expect, test } from 'vitest';
import { jumpTo, openChannel } from '../../../src/animation/channel.ts';
import * as k from '../../../src/index.ts';
import { openAt } from '../../support/playback.ts';

const card = (properties = {}) => new k.Rectangle({ size: [40, 30], ...properties });
const painted = (build, ms = 0) => openAt(({ stage }) => void build(stage), ms).paint().items;
const place = ({ matrix: m }) => [m[2], m[5], m[0]].map((value) => Math.round((value / m[8]) * 1e6) / 1e6 + 0);
const placeOfMask = (item) => place(item.filter.items[0]);
const linear = { duration: 100, easing: 'linear' };

test.each([false, true])('a mask that is a child (%s) or has no parent moves with the actor', (isChild) => {
  const items = painted((stage) => {
    const mask = card({ x: 0, y: 5 });
    const masked = stage.add(card({ x: 100, y: 50, mask }));
    if (isChild) masked.add(mask);
    mask.ease({ x: 20 }, linear);
  }, 50);
  expect(items).toMatchObject([{ filter: { kind: 'mask' }, items: [{ kind: 'box' }] }]);
  expect(placeOfMask(items[0])).toEqual([110, 55, 1]);
});

test('a mask elsewhere stays where it is, and a clone takes it along', () => {
  const items = painted((stage) => {
    const mask = stage.add(new k.Actor({ x: 10, y: 0 })).add(card({ x: 100, y: 70, visible: false }));
    const source = stage.add(card({ x: 100, y: 50, pivot: 0, scale: 2, mask }));
    stage.add(new k.Clone({ source, x: 0, y: 0 }));
  });
  expect(items.map(placeOfMask)).toEqual([
    [110, 70, 1],
    [5, 10, 0.5],
  ]);
});

test('a mask is painted again once nothing has it, and masks nothing once destroyed', () => {
  const kinds = (change) =>
    painted((stage) => change(stage.add(card({ mask: stage.add(card()) })))).map(({ kind }) => kind);
  expect(kinds(() => {})).toEqual(['filter']);
  expect(kinds((masked) => (masked.mask = null))).toEqual(['box', 'box']);
  expect(kinds((masked) => masked.mask.destroy())).toEqual(['box']);
  expect(kinds((masked) => (masked.mask.opacity = 0))).toEqual([]);
});

test.each([
  [(a) => (a.mask = a), '"a" is masked by Rectangle "a"'],
  [(a, b) => ([a.mask, b.mask] = [b, a]), '"a" is masked by Rectangle "b", which is masked by Rectangle "a"'],
  [(a, b) => (b.add(a).mask = b), '"b" holds Rectangle "a", which is masked by Rectangle "b"'],
  [(a) => (a.mask = new k.Clone({ id: 'c', source: a })), '"c" shows Rectangle "a", which is masked by Clone "c"'],
])('cycle %# is named', (tie, message) => {
  expect(() => painted((stage) => tie(stage.add(card({ id: 'a' })), stage.add(card({ id: 'b' }))))).toThrow(message);
});

test('masks that multiply without end are refused', () => {
  const doubled = (mask) => new k.Actor().add(card({ mask }), card({ mask })).parent;
  expect(() => painted((stage) => stage.add(Array(40).fill().reduce(doubled, card())))).toThrow('actors to paint');
});

test.each([{ opacity: 0.5 }, { isolate: true }])('%j keeps a lone blend from the backdrop', (properties) => {
  const items = painted((stage) => stage.add(new k.Actor(properties)).add(card({ blendMode: 'screen' })));
  expect(items).toMatchObject([{ filter: { mode: 'normal' }, items: [{ opacity: 1, filter: { mode: 'screen' } }] }]);
});

test("blurs and shadows follow the actor's transform", () => {
  const effects = () => [new k.ShadowEffect({ offset: [8, 0], blur: 16, spread: 4 }), new k.BlurEffect({ radius: 12 })];
  expect(painted((stage) => stage.add(card({ scale: 0.25, rotationZ: 90, effects: effects() })))).toMatchObject([
    { filter: { offset: { x: 0, y: 2 }, radius: 2, spread: 1 }, items: [{ filter: { radius: 3 } }] },
  ]);
});

test('setting a uniform ends its ease, and no other', () => {
  const playback = openAt(function* ({ stage }) {
    const actor = stage.add(
      card({ effects: [new k.ShaderEffect({ name: 's', glsl: '.', uniforms: { a: 0, b: 0 } })] }),
    );
    actor.ease({ '@effects.s.a': 10, '@effects.s.b': 10 }, linear);
    yield k.wait(20);
    jumpTo(openChannel(actor, '@effects.s.a'), 3);
  }, 50);
  expect(playback.paint().items[0].filter.uniforms).toEqual({ a: [3], b: [5] });
});
