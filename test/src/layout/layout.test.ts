import { describe, expect, test } from 'vitest';
import { Actor, BinLayout, FixedLayout, LayoutManager, Text } from '../../../src/index.ts';
import { Scope } from '../../../src/scene/scope.ts';
import { scopeTest } from '../../support/in-scope.ts';

const boxOf = (actor) => Object.values(actor.allocation);

/** Stacks children downwards, and counts its passes. */
class Column extends LayoutManager {
  passes = 0;
  preferredWidth({ children }) {
    const natural = Math.max(0, ...children.map((child) => child.preferredWidth().natural));
    return { min: 0, natural };
  }
  preferredHeight({ children }, width) {
    return { min: 0, natural: children.reduce((sum, child) => sum + child.preferredHeight(width).natural, 0) };
  }
  allocate({ children }, { width }) {
    this.passes++;
    let y = 0;
    for (const child of children) {
      const height = child.preferredHeight(width).natural;
      child.allocate({ x: 0, y, width, height });
      y += height;
    }
  }
}

/** Has an area of 1200, and counts how often it is measured. */
class Area extends Actor {
  measured = 0;
  measureContent(width, height) {
    this.measured++;
    width ??= height === null ? 60 : 1200 / height;
    return { width, height: 1200 / width };
  }
}

describe('sizes', () => {
  scopeTest('margins follow the shorthand of CSS, and lie outside the box', () => {
    const sides = (margin) => Object.values(new Actor({ margin }).margin);
    expect([1, [1, 2], [1, 2, 3], [1, 2, 3, 4], { left: 4 }].map(sides).join(' ')).toBe(
      '1,1,1,1 1,2,1,2 1,2,3,2 1,2,3,4 0,0,0,4',
    );
    for (const bad of [[], [1, 2, 3, 4, 5], -1, { lft: 1 }]) expect(() => sides(bad)).toThrow(/margin is/);
    const parent = new Actor();
    const child = parent.add(new Actor({ size: [10, 10], margin: [1, 2, 3, 4] }));
    expect([boxOf(child), boxOf(parent), child.x]).toEqual([[4, 1, 10, 10], [0, 0, 16, 14], 0]);
  });

  scopeTest('a minimum raises a measured size, and a natural size replaces it', () => {
    expect(new Area({ minWidth: 100 }).size).toEqual({ width: 100, height: 12 });
    expect(new Area({ naturalWidth: 30 }).size).toEqual({ width: 30, height: 40 });
  });

  scopeTest('the request mode says which side is settled first', () => {
    expect(new Area({ naturalHeight: 10 }).width).toBe(60);
    expect(new Area({ naturalHeight: 10, requestMode: 'widthForHeight' }).width).toBe(120);
  });

  scopeTest('hidden children count in a fixed layout, and in no other', () => {
    const widths = [null, new FixedLayout(), new BinLayout()].map((layout) => {
      const parent = new Actor({ layout });
      parent.add(new Actor({ width: 10 }));
      parent.add(new Actor({ width: 90 })).set({ visible: false });
      return parent.width;
    });
    expect(widths).toEqual([90, 90, 10]);
  });

  test('text wraps to the width that it gets, and asks for its longest word', () => {
    const layoutText = ({ width }) => ({
      width: Math.min(100, width ?? 100),
      minWidth: 30,
      height: 10 * Math.ceil(100 / (width ?? 100)),
    });
    new Scope({ seed: 0, host: { layoutText } }).run(() => {
      const text = new Actor({ width: 40, layout: new Column() }).add(new Text({ text: 'some words' }));
      expect(boxOf(text)).toEqual([0, 0, 40, 30]);
      expect(text.layoutNode.preferredSize().width).toEqual({ min: 30, natural: 100 });
    });
  });
});

describe('placing', () => {
  scopeTest('expand flags bubble up through visible children, until one is set', () => {
    const top = new Actor();
    const middle = top.add(new Actor({ size: [5, 5] }));
    const leaf = middle.add(new Actor());
    const after = (actor, change) => (actor.set(change), top.layoutNode.view.xExpand);
    expect([
      after(leaf, {}),
      after(leaf, { xExpand: true }),
      after(leaf, { visible: false }),
      after(leaf, { visible: true }),
      after(middle, { xExpand: false }),
    ]).toEqual([false, true, false, true, false]);
  });

  scopeTest('start and end follow the inherited text direction', () => {
    const top = new Actor();
    const child = top
      .add(new Actor({ width: 100, layout: new Column() }))
      .add(new Actor({ width: 10, xAlign: 'start' }));
    expect(child.x).toBe(0);
    top.textDirection = 'rtl';
    expect(child.x).toBe(90);
  });

  scopeTest('a bin centres a child, unless it expands, has data or has a position', () => {
    const bin = new Actor({ size: [100, 50], layout: new BinLayout() });
    const place = (options) => boxOf(bin.add(new Actor({ size: [20, 10], ...options })));
    expect(place({})).toEqual([40, 20, 20, 10]);
    expect(place({ xExpand: true })).toEqual([0, 20, 100, 10]);
    expect(place({ layoutData: { yAlign: 'end' } })).toEqual([40, 40, 20, 10]);
    expect(place({ x: 7 })).toEqual([7, 0, 20, 10]);
    expect(() => place({ id: 'a', layoutData: { yAlin: 'end' } })).toThrow(/"a": layoutData has no option "yAlin"/);
  });

  scopeTest('a bin that snaps to pixels rounds a place down, and keeps the size', () => {
    const bin = new Actor({ size: [25, 25], layout: new BinLayout({ snapToPixels: true }) });
    expect(boxOf(bin.add(new Actor({ size: [10, 10] })))).toEqual([7, 7, 10, 10]);
  });

  scopeTest('a child goes back to its own place when the layout is taken away', () => {
    const bin = new Actor({ size: [100, 50], layout: new BinLayout() });
    const child = bin.add(new Actor({ size: [20, 10] }));
    expect(child.allocation.x).toBe(40);
    bin.layout = null;
    expect(child.allocation.x).toBe(0);
  });
});

describe('only what is dirty is laid out again', () => {
  scopeTest('a change measures no sibling, and a move arranges nothing', () => {
    const column = new Actor({ width: 100, layout: new Column() });
    const [first, second] = [column.add(new Actor({ height: 5 })), column.add(new Area())];
    const box = second.allocation;
    const { measured } = second;
    new Actor().add(column).set({ opacity: 0.5 });
    expect(second.allocation).toBe(box);
    const { passes } = column.layout;
    column.parent.x = 30;
    expect([second.y, column.layout.passes]).toEqual([5, passes]);
    first.height = 9;
    expect([second.y, second.measured, column.layout.passes]).toEqual([9, measured, passes + 1]);
  });

  scopeTest('moving one child of a fixed layout costs the others nothing', () => {
    const parent = new Actor();
    const children = Array.from({ length: 200 }, () => parent.add(new Area()));
    const look = () => children.slice(1).map((child) => [child.allocation, child.measured]);
    const before = look().flat();
    children[0].x = 500;
    expect(parent.width).toBe(560);
    expect(
      look()
        .flat()
        .every((item, index) => item === before[index]),
    ).toBe(true);
  });

  scopeTest('staggered eases of an unset x take a linear number of steps', ({ goTo }) => {
    let steps = 0;
    const parent = new Actor();
    const easing = (t) => (steps++, t);
    for (let index = 0; index < 500; index++) {
      const child = parent.add(new Actor());
      child.add(new Actor());
      child.ease({ x: 10 }, { delay: index, duration: 1000, easing });
    }
    steps = 0;
    goTo(600);
    expect(steps).toBeGreaterThan(499);
    expect(steps).toBeLessThan(500 * 10);
  });

  scopeTest('content that measures another actor follows it', () => {
    const source = new Actor({ width: 10 });
    const follower = new Actor();
    follower.measureContent = () => ({ width: source.layoutNode.preferredSize().width.natural, height: 1 });
    expect(follower.width).toBe(10);
    source.width = 20;
    expect(follower.width).toBe(20);
  });
});
