import { expect } from 'vitest';
import { Actor } from 'kinora';
import { scopeTest } from '../../support/in-scope.ts';

scopeTest("z does not reorder a plain actor's children", () => {
  const parent = new Actor();
  const first = parent.add(new Actor({ z: 10 }));
  parent.add(new Actor()).z = -10;
  expect(parent.children[0]).toBe(first);
});

scopeTest('a destroyed actor takes no children', () => {
  const parent = new Actor();
  parent.destroy();
  expect(() => parent.add(new Actor())).toThrow(/destroyed/);
});
