import { describe, expect, test } from 'vitest';
import { formatColor } from '../../../src/values/color.ts';
import { complaintsOf, errorsOf, play } from '../play.ts';

const one = (type, properties) => play({ type, id: 'a', ...properties });
const actor = (id, properties = {}) => ({ type: 'ClutterActor', id, ...properties });
const stage = (...children) => ({ type: 'ClutterStage', children });
const transition = (name, type, initial, final, options = {}) => ({
  type: 'ClutterPropertyTransition',
  animatable: 'a',
  'property-name': name,
  duration: 1000,
  interval: { type: 'ClutterInterval', 'value-type': type, initial, final },
  ...options,
});

describe('values, as Clutter 1.26 reads them', () => {
  test.each([
    ['25.4 mm', 96],
    ['2.54cm', 96],
    ['12pt', 16],
    ['1,5 em', 28.8],
    ['5', 5],
    ['-5 px', -5],
  ])('the length %s', (x, pixels) => {
    expect(one('ClutterActor', { x }).actor('a').x).toBeCloseTo(pixels);
  });

  test.each([
    ['#f008', '#ff000088'],
    ['DarkSlateGray', '#2f4f4f'],
    ['light blue', '#add8e6'],
    ['gray50', '#7f7f7f'],
    ['red3', '#cd0000'],
    ['HotPink2', '#ee6aa7'],
    ['navy blue', '#000080'],
    ['rgb (50%, 10, 300)', '#7f0aff'],
    ['rgba(1, 2, 3, 0.2)', '#01020333'],
    ['hsl(120, 50%, 50%)', '#40bf40'],
    [[1, 2, 3, 4], '#01020304'],
    [{ red: 1, blue: 3 }, '#010003'],
  ])('the colour %j', (color, hex) => {
    expect(formatColor(one('ClutterRectangle', { color }).actor('a').fill)).toBe(hex);
  });

  test.each([
    ['Lora Semi-Bold Italic 18', { fontFamily: 'Lora', fontWeight: 600, fontStyle: 'italic', fontSize: 24 }],
    ['JetBrains Mono, 20px', { fontFamily: 'JetBrains Mono', fontWeight: 400, fontSize: 20 }],
    ['Bold', { fontFamily: 'sans-serif', fontWeight: 700, fontSize: 16 }],
  ])('the font %s', (name, font) => {
    const text = one('ClutterText', { 'font-name': name }).actor('a');
    for (const key in font) expect(text[key]).toBe(font[key]);
  });

  test('braces are only text', () => {
    expect(one('ClutterText', { text: { translatable: true, string: '{{a}}' } }).actor('a').text).toBe('{{a}}');
  });

  test.each([
    [{ width: 40 }, [40, 72]],
    [{ 'sync-size': false }, [0, 0]],
    [{ width: 40, 'keep-aspect-ratio': true }, [40, 30]],
    [{ height: 40, 'keep-aspect-ratio': true }, [96, 40]],
  ])('a texture with %j', (properties, size) => {
    expect(
      one('ClutterTexture', { filename: 'a.png', ...properties })
        .box('a')
        .slice(2),
    ).toEqual(size);
  });
});

describe('the tree', () => {
  test('without a stage, actors go on a white one of 640x480', () => {
    const { scene, stage } = play([actor('b'), actor('a', { children: ['b'] })]);
    expect([scene.width, scene.height, formatColor(stage().background)]).toEqual([640, 480, '#ffffff']);
    expect(stage().children.map(({ id, opacityMode }) => [id, opacityMode])).toEqual([['a', 'each']]);
  });

  test('children defined after their parent go on top, and an actor outside the stage is not shown', () => {
    const played = play([actor('early'), stage('late', actor('inline'), 'early'), actor('late'), actor('loose')]);
    const shown = played.stage().children.filter((child) => child.visible);
    expect(shown.map((child) => child.id)).toEqual(['inline', 'early', 'late']);
  });

  test('a type function names a class', () => {
    expect(String(play({ type_func: 'clutter_rectangle_get_type', id: 'a' }).actor('a'))).toBe('Rectangle "a"');
  });

  test('an object may wrap the stage', () => {
    expect(play({ 'My scene': stage(actor('a', { size: [1, 2] })) }).box('a')).toEqual([0, 0, 1, 2]);
  });
});

describe('transitions', () => {
  const at = (ms, ...rest) => play([actor('a', { x: 7 }), transition(...rest)]).actor('a', ms);

  test("mix in their interval's type", () => {
    expect(at(500, 'x', 'gint', 0, 7).x).toBe(3);
    expect(at(500, 'opacity', 'guint', 0, 255).opacity).toBe(0.5);
    const { background } = at(500, 'background-color', 'ClutterColor', '#ff000000', '#0000ffff');
    expect(background).toEqual({ r: 127.5, g: 0, b: 127.5, a: 0.5 });
  });

  test('start from the current value, and take C names', () => {
    const options = { 'progress-mode': 'CLUTTER_EASE_IN_QUAD', direction: 'CLUTTER_TIMELINE_BACKWARD' };
    expect(at(250, 'x', 'gfloat', undefined, 23, options).x).toBe(16);
  });

  test.each([
    ['steps', 0],
    ['CLUTTER_CUBIC_BEZIER', 50],
  ])('take the mode %s, which has no parameters in ClutterScript', (mode, x) => {
    expect(at(500, 'x', 'gfloat', 0, 100, { 'progress-mode': mode }).x).toBe(x);
  });

  test('never start without a duration', () => {
    expect(at(500, 'x', 'gfloat', 0, 100, { duration: undefined }).x).toBe(7);
  });
});

describe('messages', () => {
  test("point into the file, in Clutter's names, also for what the loader finds", () => {
    expect(errorsOf('[{ "type": "ClutterActor",\n "opacity": 300,\n "rotation-angle-z": "half" }]')).toEqual([
      'a.json:2:13: [0].opacity is 300, expected 0 to 255',
      'a.json:3:22: [0].rotation-angle-z is "half", expected a number',
    ]);
  });

  test.each([
    [[{ type: 'ClutterRectangel' }], /"ClutterRectangle"\?/],
    [[{ type: 'ClutterListModel' }], /"ClutterListModel", expected a class that Kinora has \(docs/],
    [[{ type: 'MyGroup', children: ['a'] }, actor('a'), transition('x', 'gfloat', 0, 1)], /"MyGroup"/],
    [[stage('titel'), actor('title')], /^\[0\].children\[0\] is "titel", .*"title"\?/],
    [[stage('a', 'a'), actor('a')], /expected an actor that has no parent yet/],
    [[actor('a', { children: ['a'] })], /is its own ancestor/],
    [[actor('a'), actor('a')], /expected an id of its own/],
    [[stage(), stage()], /is a second ClutterStage/],
    [[actor('a', { x: '1in' })], /expected pixels, or a length in/],
    [[actor('a'), transition('opacty', 'guint', 0, 1)], /"opacity"\?/],
    [[actor('a'), transition('opacity', 'guint', undefined, 256)], /^\[1\].interval.final is 256, expected 0 to 255$/],
  ])('%j gets one', (script, message) => {
    expect(complaintsOf(script)).toEqual([expect.stringMatching(message)]);
  });

  test('a long chain of children by id meets the limit, not the end of the stack', () => {
    const chain = Array.from({ length: 5000 }, (_, i) => actor(`a${i}`, { children: i > 0 ? [`a${i - 1}`] : [] }));
    expect(complaintsOf(chain)).toEqual([expect.stringMatching(/at most 100 levels of actors$/)]);
  });

  test('signals and unknown properties are warnings', () => {
    expect(one('ClutterActor', { signals: [], opacty: 1 }).warnings).toEqual([
      'a.json:1:43: signals is ignored: its handlers are C functions',
      'a.json:1:55: opacty is ignored: Kinora knows no such property (did you mean "opacity"?)',
    ]);
  });
});
