import { expect, test } from 'vitest';
import { complaintsOf, play } from './play.ts';

const actors = [
  {
    type: 'rectangle',
    id: 'a',
    size: [50, 50],
    reactive: true,
    actions: [{ type: 'click', id: 'tap' }, { type: 'drag' }],
  },
];

test('steps work the pointer, and run on events', () => {
  const script = [
    { on: 'tap', event: 'clicked', do: [{ set: 'a', to: { radius: 9 } }] },
    { click: 'a', duration: 100 },
    { dragTo: [125, 25], duration: 100 },
  ];
  const scene = play({ version: 1, actors, script });
  expect([179, 180].map((ms) => scene.actor('a', ms).radius)).toEqual([0, 9]);
  expect(scene.actor('a', 280).x).toBeCloseTo(100);
  expect(scene.duration()).toBe(280);
});

test('a wrong event, key or option is named', () => {
  const script = [{ on: 'a', event: 'entr', do: [] }, { pressKey: 'Esc' }, { click: null, count: 0 }];
  const expected = [/event.*"enter"/, /write "Escape"/, /count is 0/].map((it) => expect.stringMatching(it));
  expect(complaintsOf({ version: 1, actors, script })).toEqual(expected);
});

test("ClutterScript's actions and editable text are translated", () => {
  const drag = { type: 'ClutterDragAction', 'drag-axis': 'x-axis', 'x-drag-threshold': -1, 'drag-handle': 'label' };
  const scene = play([
    { type: 'ClutterActor', id: 'a', reactive: true, actions: [{ type: 'ClutterClickAction' }, drag] },
    { type: 'ClutterText', id: 'label', text: 'plain', selectable: false },
    { type: 'ClutterText', id: 't', text: 'abcdef', editable: true, 'max-length': 4, 'password-char': 42 },
  ]);
  expect(scene.warnings).toEqual([]);
  expect(scene.actor('a').actions[1].values).toMatchObject({ axis: 'x', thresholdX: 8 });
  expect(scene.actor('a').actions[1].handle).toBe(scene.actor('label'));
  expect(scene.actor('t').values).toMatchObject({ text: 'abcd', passwordChar: '*', reactive: false });
});
