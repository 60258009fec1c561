import { expect, test } from 'vitest';
import { fromTable, Loader } from '../../src/document/loader.ts';
import { parseDocument } from '../../src/document/parse.ts';
import { Problems } from '../../src/document/problems.ts';
import { PropertyObject } from '../../src/properties/property-object.ts';
import { withProperties } from '../../src/properties/with-properties.ts';
import { Scope } from '../../src/scene/scope.ts';
import { nullable, number } from '../../src/values/types.ts';

const kind = (expected, accepts) => ({
  name: 'test',
  expected,
  schema: {},
  read: (input) => (accepts(input) ? input : undefined),
});
const isLink = (input) => input instanceof PropertyObject;
const Link = withProperties(PropertyObject, 'Link', {
  weight: { type: number, default: 0, doc: '' },
  next: { type: nullable(kind('a link', isLink)), default: null, doc: '' },
  links: {
    type: kind('a list of links', (input) => Array.isArray(input) && input.every(isLink)),
    default: [],
    doc: '',
  },
});
const types = { link: fromTable(Link) };

function load(data) {
  const text = JSON.stringify(data);
  const problems = new Problems('a.json', text);
  const loader = new Loader(problems, { next: types, links: types });
  const root = parseDocument(text, problems);
  loader.declareObjects(root);
  const link = new Scope({ seed: 0, host: undefined }).run(() => types.link(root, loader));
  problems.throwIfAny();
  return link;
}

test('nested objects are built, alone and in lists, and an id names one from before or after', () => {
  const { next, links } = load({
    next: 'b',
    links: [{ type: 'link', id: 'b', next: { type: 'link', weight: 2 } }, 'b'],
  });
  expect(next.next.weight).toBe(2);
  expect(links.map((link) => link === next)).toEqual([true, true]);
});

test('a long chain of forward references meets a limit, not the end of the stack', () => {
  const links = Array.from({ length: 5000 }, (_, i) => ({
    type: 'link',
    id: `n${i}`,
    next: i < 4999 ? `n${i + 1}` : null,
  }));
  expect(() => load({ links })).toThrow('links[255].next is too deep');
});

test.each([
  [{ next: { type: 'lnk' } }, 'next.type is "lnk", expected a type for "next" (did you mean "link"?)'],
  [{ links: [{ weight: 1 }] }, 'links[0] has no "type"'],
  [{ links: [{ type: 'link', weight: 'x' }] }, 'links[0].weight is "x", expected a number'],
  [{ links: [{ type: 'link', id: 'first' }], next: 'frst' }, 'expected a link, or null (did you mean "first"?)'],
  [{ next: { type: 'link', id: 'a', next: 'a' } }, 'next.next is "a", expected an object that does not depend on'],
])('%j is refused', (data, message) => {
  expect(() => load(data)).toThrow(message);
});
