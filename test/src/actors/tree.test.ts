import fc from 'fast-check';
import { Actor, Group, Rectangle } from 'kinora';
import { describe, expect, test } from 'vitest';
import { scopeTest } from '../../support/in-scope.ts';
import { open } from '../../support/playback.ts';

const family = (...ids) => {
  const parent = new Actor({ id: 'parent' });
  return [parent, ...ids.map((id) => parent.add(new Actor({ id })))];
};
const idsOf = (actors) => [...actors].map(({ id }) => id).join('');

describe('children', () => {
  scopeTest('know their neighbours', () => {
    const [parent, a, b, c] = family('a', 'b', 'c');
    expect(idsOf([parent.firstChild, parent.lastChild, b.previousSibling, b.nextSibling])).toBe('acac');
    expect([a.previousSibling, c.nextSibling]).toEqual([null, null]);
  });

  scopeTest('are replaced in place', () => {
    const [parent, , b] = family('a', 'b', 'c');
    b.replaceWith(new Actor({ id: 'x' }));
    expect(idsOf(parent.children)).toBe('axc');
    expect(() => b.replaceWith(parent)).toThrow('Actor "b" cannot be replaced, since it has no parent');
    expect(parent.removeChildren().children).toEqual([]);
  });

  scopeTest('can be removed and added while they are gone through', () => {
    const [parent, a, b] = family('a', 'b', 'c', 'd');
    const seen = [];
    for (const child of parent.eachChild()) {
      seen.push(child);
      if (child === a) for (const leaver of [a, b]) leaver.destroy();
      parent.add(new Actor({ id: '+' }));
    }
    expect(idsOf(seen)).toBe('acd');
    expect(idsOf(parent.eachChild({ reverse: true }))).toBe('+++dc');
  });

  scopeTest('announce a change of parent, but not of order', ({ watch, log }) => {
    const [parent, a] = family('a', 'b');
    const other = new Actor({ id: 'other' });
    for (const actor of [parent, other, a]) watch(actor, 'childAdded', 'childRemoved', 'parentChanged');
    a.raise();
    other.add(a);
    expect(log).toEqual(['0 childRemoved Actor "a"', '0 parentChanged Actor "parent"', '0 childAdded Actor "a"']);
  });
});

describe('showOnSetParent', () => {
  scopeTest('an actor that was hidden while loose stays hidden', () => {
    const parent = new Actor();
    expect(parent.add(new Actor({ visible: false })).visible).toBe(false);
    expect(parent.add(new Actor({ showOnSetParent: false })).visible).toBe(false);
    expect(parent.add(new Actor({ visible: false }).set({ visible: true })).showOnSetParent).toBe(true);
  });

  scopeTest('one that was hidden in a parent is shown by the next, but not by restacking', () => {
    const [, a] = family('a', 'b');
    a.visible = false;
    expect([a.showOnSetParent, a.raise().visible]).toEqual([true, false]);
    expect(new Actor().add(a).visible).toBe(true);
  });
});

describe('destroy', () => {
  scopeTest('stops the animations of the subtree, and what waits for them goes on', ({ goTo }) => {
    const [parent, a] = family('a');
    const task = a.ease({ z: 100 }, { duration: 1000, easing: 'linear' });
    goTo(400);
    parent.destroy();
    goTo(500);
    expect([a.z, task.isDone]).toEqual([40, true]);
  });

  scopeTest('takes the subtree, once, and for good', ({ note, log }) => {
    const [parent, a] = family('a', 'b');
    const leaf = a.add(new Actor({ id: 'leaf' }));
    for (const actor of [a, leaf]) actor.on('destroy', () => (note(actor.id, actor.parent.id), a.destroy()));
    a.destroy();
    expect(log).toEqual(['0 a parent', '0 leaf a']);
    expect([idsOf(parent.children), leaf.isDestroyed]).toEqual(['b', true]);
    expect(() => parent.add(a)).toThrow('it has been destroyed');
    expect(() => a.add(new Actor())).toThrow('that has been destroyed');
  });
});

describe('points', () => {
  const onStage = (body) => open(({ stage }) => void body(stage));

  test('an anchor is put at the position, and is the centre of turning', () => {
    onStage((stage) => {
      const actor = stage.add(new Actor({ position: [100, 80], size: [40, 20], anchor: 0.5, rotation: 90 }));
      expect([actor.toStage([20, 10]), actor.toStage([0, 0])]).toEqual([
        { x: 100, y: 80 },
        { x: 110, y: 60 },
      ]);
      expect([actor.stage === stage, actor.isShown, new Actor().isShown]).toEqual([true, true, false]);
    });
  });

  test('fromStage undoes toStage through nested 3D transforms', () => {
    const angle = fc.integer({ min: -25, max: 25 });
    const pose = fc.record({ rotationX: angle, rotationY: angle, rotationZ: angle, x: angle, z: angle });
    const property = fc.property(pose, pose, angle, angle, (outer, inner, x, y) => {
      onStage((stage) => {
        const parent = stage.add(new Actor({ ...outer, translateX: 160, translateY: 120, scale: 1.5 }));
        const actor = parent.add(new Actor(inner));
        expect(actor.fromStage(actor.toStage({ x, y }))).toEqual({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });
      });
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  test('an edge-on actor has no point under any of the stage', () => {
    onStage((stage) => expect(stage.add(new Actor({ scaleX: 0 })).fromStage([5, 5])).toBeNull());
  });

  test('a field of view of 0 leaves no perspective', () => {
    onStage((stage) => {
      const actor = stage.add(new Actor({ z: 100 }));
      expect(actor.toStage([0, 0]).x).toBeLessThan(0);
      stage.fieldOfView = 0;
      expect(actor.toStage([0, 0])).toEqual({ x: 0, y: 0 });
    });
  });
});

test('a group paints nearer children over farther ones, where a plain actor keeps their order', () => {
  const reds = (Container) =>
    open(({ stage }) => {
      const container = stage.add(new Container());
      for (const z of [3, 1, 2]) container.add(new Rectangle({ z, size: [9, 9], fill: { r: z, g: 0, b: 0 } }));
    })
      .paint()
      .items.map(({ fill }) => fill.r);
  expect([reds(Actor), reds(Group)]).toEqual([
    [3, 1, 2],
    [1, 2, 3],
  ]);
});

test('an actor that hides its back face vanishes where it is edge-on to the camera', () => {
  const isSeen = (x, rotationY) =>
    open(({ stage }) => {
      stage.add(new Rectangle({ x, y: 120, size: [20, 20], anchor: 0.5, rotationY, backfaceVisible: false }));
    }).paint().items.length === 1;
  expect([isSeen(160, 89), isSeen(160, 91), isSeen(160, 271), isSeen(300, 80)]).toEqual([true, false, true, false]);
});
