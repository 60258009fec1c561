import { expect } from 'vitest';
import { Actor, AlignConstraint, BindConstraint, SnapConstraint } from '../../../src/index.ts';
import { scopeTest } from '../../support/in-scope.ts';

const boxOf = (actor) => Object.values(actor.allocation);

scopeTest('align, bind and snap follow a source that comes later', () => {
  const parent = new Actor();
  const source = parent.add(new Actor({ position: [10, 20], size: [100, 50] }));
  const under = (constraint) => boxOf(parent.insert(new Actor({ size: [20, 10], constraints: [constraint] }), 0));
  expect(under(new AlignConstraint({ source }))).toEqual([50, 40, 20, 10]);
  expect(under(new AlignConstraint({ source, axis: 'y', factor: 1 }))).toEqual([0, 60, 20, 10]);
  expect(under(new BindConstraint({ source, coordinate: 'size', offset: -5 }))).toEqual([0, 0, 95, 45]);
  expect(under(new SnapConstraint({ source, fromEdge: 'bottom', toEdge: 'top' }))).toEqual([0, 0, 20, 20]);
  expect(under(new BindConstraint({ source, enabled: false }))).toEqual([0, 0, 20, 10]);
  expect(() => under(new SnapConstraint({ source, toEdge: 'top' }))).toThrow(/expected "left" or "right"/);
});

scopeTest('a source in another branch is mapped, and followed as it and the constraint move', ({ sample }) => {
  const top = new Actor();
  const branch = top.add(new Actor({ x: 100 }));
  const source = branch.add(new Actor({ x: 5 }));
  const bind = new BindConstraint({ source });
  const follower = top.add(new Actor({ x: 30 })).add(new Actor({ constraints: [bind] }));
  branch.ease({ x: 200 }, { duration: 100, easing: 'linear' });
  bind.ease({ offset: 10 }, { duration: 100, easing: 'linear' });
  expect(sample(() => follower.x, 0, 50, 100)).toEqual([75, 130, 185]);
  bind.mapSource = false;
  expect(follower.x).toBe(15);
  source.destroy();
  expect(follower.x).toBe(0);
});

scopeTest('a cycle is an error that names its actors', () => {
  const [a, b] = [new Actor({ id: 'a' }), new Actor({ id: 'b' })];
  a.constraints = [new BindConstraint({ source: b })];
  b.constraints = [new BindConstraint({ source: a })];
  expect(() => a.allocation).toThrow('cycle: Actor "a", which needs Actor "b", which needs Actor "a"');
  b.constraints[0].enabled = false;
  expect(a.x).toBe(0);
});
