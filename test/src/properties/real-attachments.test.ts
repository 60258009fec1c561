import { expect, test } from 'vitest';
import { Actor, animate, BoxLayout, CanvasContent, DesaturateEffect, DragAction } from 'kinora';
import { sceneFromJson } from '../../../src/document/index.ts';
import { scopeTest } from '../../support/in-scope.ts';
import { openAt } from '../../support/playback.ts';

const linear = { duration: 100, easing: 'linear' };

scopeTest('paths reach an effect, a layout, an action and content', ({ sample }) => {
  const [effect, action] = [new DesaturateEffect({ name: 'grey', factor: 0 }), new DragAction({ name: 'drag' })];
  const [layout, content] = [new BoxLayout(), new CanvasContent({ size: [10, 10] })];
  const goals = { '@effects.grey.factor': 1, '@layout.spacing': 8, '@actions.drag.thresholdX': 6 };
  new Actor({ effects: [effect], actions: [action], layout, content }).ease(
    { ...goals, '@content.size': [30, 10] },
    linear,
  );
  const read = () => [effect.factor, layout.spacing, action.thresholdX, content.size.width];
  expect(sample(read, 50)).toEqual([[0.5, 4, 3, 20]]);
});

scopeTest('a fixed path ends an ease() along it', ({ goTo, sample }) => {
  const actor = new Actor({ layout: new BoxLayout() });
  actor.ease({ '@layout.spacing': 8 }, linear);
  goTo(25);
  animate(actor, {}, { fixed: { '@layout.spacing': 3 } });
  expect(sample(() => actor.layout.spacing, 50, 100)).toEqual([3, 3]);
});

test('a JSON set step takes paths beside properties', () => {
  const children = ['a', 'b'].map((id) => ({ type: 'actor', id, size: [10, 10] }));
  const actors = [{ type: 'actor', id: 'row', layout: { type: 'box' }, children }];
  const script = [{ set: 'row', to: { x: 100, '@layout.spacing': 5 } }, { wait: 10 }];
  const scene = sceneFromJson(
    JSON.stringify({ version: 1, width: 200, height: 20, actors, script }),
    'a.json',
    () => {},
  );
  expect(Object.values(openAt(scene, 5).inspect()).map(({ box }) => box[2])).toContain(25);
});
