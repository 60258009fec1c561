import { expect } from 'vitest';
import { Actor, PropertyTransition } from 'kinora';
import { Attachment, hold } from '../../../src/actors/attachment.ts';
import { withProperties } from '../../../src/properties/with-properties.ts';
import { instanceOf, listOf } from '../../../src/values/object-types.ts';
import { nullable, number } from '../../../src/values/types.ts';
import { scopeTest } from '../../support/in-scope.ts';

class Knob extends withProperties(Attachment, 'Knob', { level: { type: number, default: 0, doc: '' } }) {
  gain = 0;
  animatedProperty(name) {
    if (name !== 'extra.gain') return super.animatedProperty(name);
    return { get: () => this.gain, set: (gain) => (this.gain = gain) };
  }
}
const knob = instanceOf(() => Knob, 'knob');
class Panel extends withProperties(Actor, 'Panel', {
  knobs: { type: listOf(knob), default: [], attach: hold, doc: '' },
  dial: { type: nullable(knob), default: null, attach: hold, doc: '' },
}) {}
const linear = { duration: 100, easing: 'linear' };

scopeTest('a path finds an attachment by name, then by id, and goes on through it', ({ sample }) => {
  const [byId, byName, other, dial] = [{ id: 'a' }, { name: 'a' }, { id: 'b' }, {}].map((it) => new Knob(it));
  const panel = new Panel({ knobs: [byId, byName, other], dial });
  panel.ease({ '@knobs.a.level': 10, '@knobs.b.level': 20, '@dial.extra.gain': 30 }, linear);
  panel.addTransition('turn', new PropertyTransition({ property: '@dial.level', to: 40, ...linear }));
  const levels = () => [byId.level, byName.level, other.level, dial.gain, dial.level];
  expect(sample(levels, 50)).toEqual([[0, 5, 10, 15, 20]]);
});

scopeTest("the attachment's own setter ends an ease by path", ({ goTo, sample }) => {
  const panel = new Panel({ dial: new Knob() });
  panel.ease({ '@dial.level': 10 }, linear);
  goTo(50);
  panel.dial.level = 1;
  expect([...sample(() => panel.dial.level, 70), panel.getTransition('@dial.level')]).toEqual([1, undefined]);
});

scopeTest('destroying an actor stops what animates its attachments', ({ goTo, clock }) => {
  const panel = new Panel({ dial: new Knob() });
  panel.dial.ease({ level: 10 }, linear);
  goTo(50);
  panel.destroy();
  expect(clock.hasFiniteWork).toBe(false);
});

for (const [path, message] of [
  ['@knob.a.level', 'did you mean "knobs"'],
  ['@knobs.z.level', 'finds no "z" among the knobs, expected "a"'],
  ['@knobs.level', 'expected "@knobs.NAME.PROPERTY"'],
  ['@knobs.a.levl', 'did you mean "level"'],
  ['@dial.level', 'dial is null, expected an attachment'],
]) {
  scopeTest(`${path} is refused`, () => {
    expect(() => new Panel({ knobs: [new Knob({ name: 'a' })] }).ease({ [path]: 1 })).toThrow(message);
  });
}
