import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_ACTOR_DEPTH, MAX_ACTORS } from '../../src/document/limits.ts';
import { complaintsOf, errorsOf } from './play.ts';

const actors = [{ type: 'actor', id: 'title' }];
const transition = { type: 'transition', target: 'title', property: 'x', to: 1 };

test('all the errors of a file come at once, in order, with their positions', () => {
  const text = `{
  "script": [{ "wait": -1 }],
  "version": 1, "width": "wide",
  "actors": [{ "type": "rectangel", "children": [{ "type": "actor", "opacity": 255 }] }]
}`;
  expect(errorsOf(text.replaceAll('\n', '\r\n'))).toEqual([
    'a.json:2:24: script[0].wait is -1, expected milliseconds, from 0 up to 30 days',
    expect.stringMatching(/^a.json:3:26: width is "wide", expected /),
    'a.json:4:24: actors[0].type is "rectangel", expected a type of actor (did you mean "rectangle"?)',
    "a.json:4:80: actors[0].children[0].opacity is 255, expected 0 to 1 (for ClutterScript's 255, write 1)",
  ]);
});

test.each([
  [{ actor: [] }, /^actor is unknown, .*"actors"\?/],
  [{ actors: {} }, /^actors is {}, expected a list of actors$/],
  [{ actors: ['title'] }, /^actors\[0\] is "title", expected an object with a "type"$/],
  [{ actors: [{}] }, /^actors\[0\] has no "type"/],
  [{ actors: [{ type: 'constructor' }] }, /^actors\[0\].type is "constructor"/],
  [{ actors: [{ type: 'text', 'font-size': 9 }] }, /font-size is unknown, expected a property of Text .*"fontSize"\?/],
  [{ actors: [...actors, ...actors] }, /^actors\[1\].id is "title", expected an id of its own \(actors\[0\] has/],
  [{ actors: [{ type: 'actor', x: '{{nn}}' }], params: { n: { type: 'number', default: 1 } } }, /"nn", .*"n"\?/],
  [{ actors: [{ type: 'text', text: 'a {{b + 1}}' }] }, /expected a placeholder/],
  [{ params: { n: { type: 'numbr' } } }, /^params.n.*"number"\?/],
  [{ fps: 0 }, /^fps is 0, expected/],
  [{ actors, script: [{ ease: 'titel', to: {} }] }, /^script\[0\].ease is "titel", .*"title"\?/],
  [{ actors, script: [{ ease: 'title', to: {}, easing: 'easeOutCubik' }] }, /^script\[0\].easing .*"easeOutCubic"\?/],
  [{ actors, script: [{ ease: 'title', to: { x: true } }] }, /^script\[0\].to.x is true, expected a number, or null$/],
  [{ actors, script: [{ set: 'title' }] }, /^script\[0\] has no "to"/],
  [{ actors, script: [{ play: 'title' }] }, /expected the id of a timeline or a transition$/],
  [{ script: [{ loop: [{ wiat: 1 }] }] }, /^script\[0\].loop\[0\].wiat is unknown, expected a step/],
  [{ script: [{ wait: 1, all: [] }] }, /is several steps/],
  [{ actors, animations: [{ ...transition, property: 'opacty' }] }, /"opacity"\?/],
  [{ actors, animations: [{ ...transition, to: 'far' }] }, /^animations\[0\].to is "far", expected a number, or null$/],
  [{ actors, animations: [{ ...transition, markers: { m: 5000 } }] }, /^animations\[0\].*marker "m" is 5000/],
  [{ animations: [{ ...transition, id: 'title' }] }, /expected an object that does not depend on this one$/],
])('%j gets one message', (scene, message) => {
  expect(complaintsOf({ version: 1, ...scene })).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['', /^a.json:1:1: found the end of the file, expected a value$/],
  ['{ "version": 1\n  "width": 3 }', /^a.json:2:3: found "width", expected a comma before it$/],
  ["{ 'version': 1 }", /^a.json:1:3: .*double quotes/],
  ['{ "version": 1, "width": 3, "width": 4 }', /^a.json:1:38: width is given twice/],
  ['12', /the scene is 12, expected a JSON scene/],
  ['{}', /the scene has no "version", expected "version": 1/],
  ['{ "version": "1" }', /version is "1", expected 1$/],
  ['{ "version": 2, "novelty": 1 }', /version is 2, expected 1 \(.*newer Kinora/],
])('the text %j gets one message', (text, message) => {
  expect(errorsOf(text)).toEqual([expect.stringMatching(message)]);
});

test("a parameter's value is judged where it is used", () => {
  const scene = { version: 1, params: { o: { type: 'number', default: 1 } }, stage: { opacity: '{{o}}' } };
  expect(complaintsOf(scene, { o: 1.5 })).toEqual(['stage.opacity is 1.5 (from the parameter "o"), expected 0 to 1']);
});

test('a parameter without a default is not judged before it has a value', () => {
  const scene = { version: 1, params: { n: { type: 'number' } }, actors: [{ type: 'actor', size: [1, '{{n}}'] }] };
  expect(errorsOf(scene, { n: 2 })).toEqual([]);
  expect(complaintsOf(scene, { n: -2 })).toEqual([expect.stringMatching(/^actors\[0\].size is \[1,-2\]/)]);
});

test('limits hold exactly', () => {
  const nest = (depth) => (depth === 0 ? [] : [{ type: 'actor', children: nest(depth - 1) }]);
  expect(errorsOf({ version: 1, actors: nest(MAX_ACTOR_DEPTH) })).toEqual([]);
  expect(errorsOf({ version: 1, actors: nest(MAX_ACTOR_DEPTH + 1) })[0]).toMatch(/at most 100 levels of actors$/);
  expect(complaintsOf({ version: 1, actors: Array(MAX_ACTORS + 1).fill({ type: 'actor' }) })).toEqual([
    'actors[50000] is one too many, expected at most 50000 actors',
  ]);
  expect(errorsOf('['.repeat(100_000))).toEqual(['a.json:1:257: nesting is too deep, expected at most 256 levels']);
});

test('a flood of errors is cut short', () => {
  expect(errorsOf({ version: 1, actors: Array(60).fill(1) }).slice(50)).toEqual(['a.json: and 10 more problems']);
});

test('whatever replaces a value, the file loads or every message has a position', () => {
  const interval = { type: 'ClutterInterval', 'value-type': 'gint', initial: 0, final: 9 };
  const samples = [
    {
      version: 1,
      width: 64,
      duration: 100,
      params: { n: { type: 'number', default: 1 } },
      stage: { id: 's' },
      actors: [{ type: 'actor', id: 'title', x: '{{n}}', children: [{ type: 'rectangle', size: [1, 2] }] }],
      animations: [{ ...transition, id: 't', autoplay: false, markers: { m: 1 } }],
      script: [{ stagger: [{ play: 't' }, { ease: ['title'], to: { y: 1 }, easing: 'ease' }], gap: 1 }],
    },
    [
      { type: 'ClutterStage', size: [64, 64], color: [1, 2, 3], children: ['title'] },
      { type: 'ClutterText', id: 'title', 'font-name': 'Sans 9', position: { x: '1 mm', y: 2 }, opacity: 3 },
      { type: 'ClutterPropertyTransition', animatable: 'title', 'property-name': 'x', duration: 9, interval },
      { type: 'ClutterTimeline', duration: 9, markers: [{ name: 'm', time: 1 }] },
    ],
  ];
  const slots = (value) =>
    typeof value === 'object' ? Object.keys(value).flatMap((key) => [[value, key], ...slots(value[key])]) : [];
  const values = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(undefined, 'title', 't', '', 0, [], {}));
  const property = fc.property(fc.constantFrom(...samples), fc.nat(), values, (sample, index, value) => {
    const document = structuredClone(sample);
    const all = slots(document);
    const [parent, key] = all[index % all.length];
    parent[key] = value;
    for (const line of errorsOf(document)) expect(line).toMatch(/^a\.json:1:\d+: /);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
