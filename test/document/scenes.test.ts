import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { play } from './play.ts';

const actors = ['a', 'b'].map((id) => ({ type: 'actor', id }));
const scripted = (...script) => play({ version: 1, actors, script });
const move = (id, x, duration = 100) => ({ ease: id, to: { x }, duration, easing: 'linear' });
const animated = (options, script = []) => {
  const transition = { type: 'transition', id: 't', target: 'a', property: 'x', duration: 100, ...options };
  return play({ version: 1, actors, animations: [transition], script });
};

test('a scene has its settings and its tree, despite comments, trailing commas and a byte order mark', () => {
  const { scene, stage, box } = play(`\uFEFF{
    "$schema": "scene.schema.json", "version": 1, "width": 200, "height": 100, "duration": 750, "background": "red",
    // The card.
    "actors": [{ "type": "rectangle", "id": "card", "children": [{ "type": "image", "id": "i", "source": "i.png", "x": 3, }] }],
  }`);
  expect(scene).toMatchObject({ width: 200, height: 100, duration: 750 });
  expect(stage().background).toEqual({ r: 255, g: 0, b: 0, a: 1 });
  expect(stage().children[0].children[0].id).toBe('i');
  expect(box('i')).toEqual([3, 0, 96, 72]);
});

describe('script', () => {
  test('steps run one after another', () => {
    const { actor, duration } = scripted(move('a', 10), { wait: 50 }, { set: ['a', 'b'], to: { x: 40 } }, move('b', 0));
    expect([actor('a', 50).x, actor('a', 149).x, actor('a', 150).x, actor('b', 200).x]).toEqual([5, 10, 40, 20]);
    expect(duration()).toBe(250);
  });

  test('all lasts as long as its longest step', () => {
    const { actor, duration } = scripted({ all: [move('a', 10), { sequence: [{ wait: 50 }, move('b', 10)] }] });
    expect([actor('a', 100).x, actor('b', 100).x, duration()]).toEqual([10, 5, 150]);
  });

  test('stagger starts steps a gap apart', () => {
    const { actor, duration } = scripted({ stagger: [move('a', 100), move('b', 100)], gap: 25 });
    expect([actor('a', 50).x, actor('b', 50).x, duration()]).toEqual([50, 25, 125]);
  });

  test('a loop makes its steps afresh each round', () => {
    const { actor, duration } = scripted({ loop: [move('a', 10), move('a', 0)], count: 3 });
    expect([actor('a', 450).x, duration()]).toEqual([5, 600]);
  });

  test('an endless loop that nothing waits for has no say in the duration', () => {
    const { actor, duration } = scripted({ start: [{ loop: [move('a', 10), move('a', 0)] }] }, move('b', 1, 300));
    expect([actor('a', 2050).x, duration()]).toEqual([5, 300]);
  });

  test('the stage is a target', () => {
    expect(scripted({ set: 'stage', to: { background: 'blue' } }).stage().background.b).toBe(255);
  });
});

describe('animations', () => {
  test('a transition takes every option', () => {
    const options = { delay: 10, repeat: 1, autoReverse: true, direction: 'backward', easing: 'easeInQuad' };
    const { actor, duration } = animated({ from: 0, to: 16, markers: { m: { progress: 0.5 } }, ...options });
    expect([actor('a', 35).x, actor('a', 135).x, duration()]).toEqual([9, 1, 210]);
  });

  test('one that does not play by itself waits for the script, and can be played again', () => {
    const { actor, duration } = animated({ from: 2, to: 4, autoplay: false }, [
      { wait: 50 },
      { play: 't' },
      { play: 't' },
    ]);
    expect([actor('a', 49).x, actor('a', 100).x, actor('a', 200).x, duration()]).toEqual([0, 3, 3, 250]);
  });

  test('play waits for one that is running', () => {
    expect(animated({ to: 4 }, [{ wait: 50 }, { play: 't' }, { wait: 1 }]).duration()).toBe(101);
  });
});

describe('parameters', () => {
  const params = {
    n: { type: 'number', default: 7 },
    name: { type: 'string', default: 'Ada' },
    tint: { type: 'color', default: 'lime' },
  };
  const label = (properties, given) =>
    play({ version: 1, params, actors: [{ type: 'text', id: 'a', ...properties }] }, given).actor('a');

  test('keep their type as a whole value, at any depth', () => {
    const { x, y, color } = label({ position: [1, '{{n}}'], color: '{{ tint }}' }, { n: 9 });
    expect([x, y, color]).toEqual([1, 9, { r: 0, g: 255, b: 0, a: 1 }]);
  });

  test.each([
    ['{{name}} is {{n}}', {}, 'Ada is 7'],
    ['{{n}}', {}, '7'],
    ['in {{tint}}', {}, 'in lime'],
    ['\\{{n}}', {}, '{{n}}'],
    ['<{{name}}>', { name: '{{n}} $&' }, '<{{n}} $&>'],
  ])('%s with %o is the text %s', (text, given, expected) => {
    expect(label({ text }, given).text).toBe(expected);
  });

  test('set the background and the times of a script', () => {
    const { stage, duration } = play(
      { version: 1, params, background: '{{tint}}', script: [{ wait: '{{n}}' }] },
      { n: 30 },
    );
    expect([stage().background.g, duration()]).toEqual([255, 30]);
  });
});

test("the manual's examples play without a warning", () => {
  const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');
  const manual = page('json-scenes') + page('clutter') + page('composition');
  const examples = Array.from(manual.matchAll(/```jsonc?\n(.*?)```/gs), (match) => play(match[1]));
  expect(examples.slice(0, 1).map((example) => example.duration())).toEqual([2000]);
  for (const { duration, warnings } of examples) expect([duration() > 0, warnings]).toEqual([true, []]);
});
