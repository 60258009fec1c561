import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Actor } from 'kinora';
import { inScope, scopeTest } from '../../support/in-scope.ts';

const order = (parent) => parent.children.map(({ id }) => id).join('');

function family() {
  const [parent, a, b, c, d] = [...'pabcd'].map((id) => new Actor({ id }));
  parent.add(a, b, c);
  return { parent, a, b, c, d };
}

describe('the tree', () => {
  test.each([
    ['add', ({ parent, d }) => parent.add(d), 'abcd'],
    ['add again', ({ parent, a }) => parent.add(a), 'bca'],
    ['insert at an index', ({ parent, d }) => parent.insert(d, 1), 'adbc'],
    ['insert past the end', ({ parent, d }) => parent.insert(d, 9), 'abcd'],
    ['move to an index', ({ parent, a }) => parent.insert(a, 1), 'bac'],
    ['insert behind a child', ({ parent, c, d }) => parent.insert(d, c), 'abdc'],
    ['remove', ({ b }) => b.remove().remove(), 'ac'],
    ['adopt', ({ b, d }) => d.add(b), 'ac'],
    ['raise', ({ a }) => a.raise(), 'bca'],
    ['raise over a sibling', ({ a, b }) => a.raise(b), 'bac'],
    ['raise over the one behind', ({ a, b }) => b.raise(a), 'abc'],
    ['lower', ({ c }) => c.lower(), 'cab'],
    ['lower under a sibling', ({ b, c }) => c.lower(b), 'acb'],
  ])('%s', (_, change, expected) => {
    inScope(() => {
      const actors = family();
      change(actors);
      expect(order(actors.parent)).toBe(expected);
    });
  });

  test('parents and children agree after any changes', () => {
    const change = fc.tuple(fc.constantFrom('add', 'remove', 'raise', 'lower'), fc.nat(5), fc.nat(5));
    const holds = (changes) => {
      const actors = Array.from({ length: 6 }, () => new Actor());
      for (const [kind, i, j] of changes) {
        if (kind !== 'add') actors[i][kind]();
        else if (!actors[j].contains(actors[i])) actors[i].add(actors[j]);
      }
      for (const actor of actors) {
        const listedBy = actors.flatMap((parent, i) => parent.children.filter((c) => c === actor).map(() => i));
        expect(listedBy).toEqual(actor.parent ? [actors.indexOf(actor.parent)] : []);
      }
    };
    const changes = fc.array(change, { maxLength: 40, size: 'max' });
    inScope(() => fc.assert(fc.property(changes, holds), { seed: 1 }));
  });

  scopeTest('children may be removed while going through them', () => {
    const { parent } = family();
    for (const child of parent.children) child.remove();
    expect(order(parent)).toBe('');
  });

  scopeTest('find and contains look all the way down', () => {
    const { parent, a, b, d } = family();
    b.add(d);
    expect(parent.find('d')).toBe(d);
    expect([a.find('d'), parent.contains(d), a.contains(d)]).toEqual([undefined, true, false]);
  });

  scopeTest('an impossible change is refused, and changes nothing', () => {
    const { parent, a, d } = family();
    expect(() => a.add(parent)).toThrow('it would be inside itself');
    expect(() => a.raise(d)).toThrow('Actor "d" is not a child of Actor "p"');
    expect(() => parent.add({})).toThrow('expected an actor');
    expect(() => parent.add(inScope(() => new Actor()))).toThrow('another run of a scene');
    for (const index of [-1, 0.5, NaN]) expect(() => parent.insert(d, index)).toThrow('expected a whole number');
    expect(order(parent)).toBe('abc');
  });

  test('an actor needs a scene', () => {
    expect(() => new Actor()).toThrow('outside any scene');
  });
});

describe('properties', () => {
  scopeTest('a shorthand reads and writes what it stands for', () => {
    const actor = new Actor({ position: [1, 2], pivot: 0.5 });
    actor.set({ y: 5, size: { width: 3, height: 4 } });
    expect([actor.position, actor.pivotY, actor.width]).toEqual([{ x: 1, y: 5 }, 0.5, 3]);
  });

  scopeTest('set() is all or nothing', () => {
    const actor = new Actor();
    expect(() => actor.set({ x: 5, width: -1 })).toThrow('width is -1');
    expect(actor.x).toBe(0);
  });

  scopeTest('with no size it follows its children, as they move', ({ sample }) => {
    const group = new Actor();
    const child = group.add(new Actor()).add(new Actor({ width: 10, height: 10 }));
    child.ease({ x: 100 }, { duration: 100, easing: 'linear' });
    expect(sample(() => group.width, 0, 50, 100)).toEqual([10, 60, 110]);
    child.remove();
    expect(group.width).toBe(0);
  });
});
