import { expect, test } from 'vitest';
import { Actor, ClickAction, DragAction, Rectangle, wait } from '../../../src/index.ts';
import { record, run } from './desk.ts';

const box = (id, more = {}) => new Rectangle({ id, size: [100, 100], reactive: true, ...more });
const play = (name, script) => test(name, () => run(script));

play('picking follows modes, round corners, clips and perspective', function* ({ stage }) {
  const round = stage.add(box('round', { radius: 40, clip: true }));
  round.add(box('child', { x: 50 }));
  stage.add(box('inert', { reactive: false, size: [45, 100] }));
  const turned = stage.add(box('turned', { position: [200, 100], rotationY: 60, rotationX: 20 }));
  const ids = (points, mode) => points.map((point) => stage.pick(point, mode).id);
  expect(
    ids([
      [30, 50],
      [50, 50],
      [97, 3],
      [120, 50],
    ]),
  ).toEqual(['round', 'child', null, null]);
  expect(ids([[30, 50]], 'all')).toEqual(['inert']);
  expect(ids([turned.toStage([99, 99]), turned.toStage([101, 99])])).toEqual(['turned', null]);
  yield wait(1);
});

play('events are captured, bubble past inert actors, and can be stopped', function* ({ stage, pointer }) {
  const outer = stage.add(box('outer'));
  const inert = outer.add(new Actor({ id: 'inert' }));
  const inner = inert.add(box('inner'));
  yield pointer.moveTo(inner, 0);
  const log = record([stage, outer, inert, inner], 'capturedEvent', 'buttonPress', 'buttonRelease');
  yield pointer.press();
  expect(log.splice(0).join(' ')).toBe(
    'stage:capturedEvent outer:capturedEvent inner:capturedEvent inner:buttonPress outer:buttonPress stage:buttonPress',
  );
  outer.on('capturedEvent', (event) => event.stop());
  yield pointer.release();
  expect(log).toEqual(['stage:capturedEvent', 'outer:capturedEvent']);
});

play('a move reports at 120 Hz and at its end, and the cursor follows in between', function* ({ stage, pointer }) {
  const times = [];
  pointer.cursor = box('cursor');
  yield pointer.moveTo([0, 0], 0);
  stage.on('motion', ({ time }) => times.push(time));
  pointer.moveTo([300, 0], { duration: 30, easing: 'linear' });
  yield wait(3);
  expect(pointer.cursor.x).toBeCloseTo(30);
  expect(stage.pick(pointer.position, 'all')).toBe(stage);
  yield wait(50);
  expect(times).toEqual([25 / 3, 50 / 3, 25, 30]);
});

play('an actor that moves under a still pointer is entered and left on the grid', function* ({ stage, pointer }) {
  const [actor, times] = [stage.add(box('a')), []];
  for (const name of ['enter', 'leave']) actor.on(name, ({ time }) => times.push([time, actor.isHovered]));
  yield pointer.moveTo([220, 50], 0);
  yield actor.ease({ x: 300 }, { duration: 300, easing: 'linear' });
  expect(times).toEqual([
    [125, true],
    [225, false],
  ]);
});

play('presses count while they are quick and near; a scroll adds up', function* ({ stage, pointer }) {
  const counts = [];
  let scrolled = 0;
  stage.on('buttonPress', ({ clickCount }) => counts.push(clickCount));
  stage.on('scroll', ({ delta }) => (scrolled += delta.y));
  yield pointer.doubleClick([10, 10]);
  yield pointer.click([50, 10], { duration: 0 });
  yield pointer.scroll([0, 120], 205);
  yield pointer.click();
  expect(counts).toEqual([1, 2, 1, 1]);
  expect(scrolled).toBeCloseTo(120);
});

test.each([
  ['hidden', (parent) => parent.set({ visible: false }).set({ visible: true })],
  ['removed', (parent) => parent.remove()],
  ['destroyed', (parent) => parent.destroy()],
])('focus and grabs route events until an ancestor is %s', (_, lose) => {
  run(function* ({ stage, pointer, keyboard }) {
    const actor = stage.add(new Actor()).add(box('a'));
    const log = record([stage, actor], 'keyFocusIn', 'keyFocusOut', 'keyPress', 'buttonPress');
    actor.grabKeyFocus();
    yield keyboard.press('x');
    pointer.grab = keyboard.grab = actor;
    yield keyboard.press('x');
    yield pointer.click([300, 200]);
    lose(actor.parent);
    expect([stage.keyFocus, pointer.grab, keyboard.grab]).toEqual([null, null, null]);
    yield keyboard.press('x');
    expect(log.join(' ')).toBe(
      'a:keyFocusIn a:keyPress stage:keyPress a:keyPress a:buttonPress a:keyFocusOut stage:keyPress',
    );
  });
});

play('a click needs the release over the actor, and a long press replaces it', function* ({ stage, pointer }) {
  const click = new ClickAction({ id: 'c' });
  const actor = stage.add(box('a', { actions: [click] }));
  const log = record([click], 'clicked', 'longPress');
  yield pointer.click(actor);
  yield pointer.press();
  yield pointer.moveTo([300, 50], 600);
  expect([click.isHeld, click.isPressed]).toEqual([true, false]);
  yield pointer.release();
  yield pointer.click(actor, { hold: 500.5 });
  expect(log).toEqual(['c:clicked', 'c:longPress']);
});

play('a drag keeps to its threshold, axis and area, and cancels the click', function* ({ stage, pointer }) {
  const drag = new DragAction({ id: 'd', threshold: 10, axis: 'x', area: [0, 0, 60, 60] });
  const actor = stage.add(new Actor({ scale: 2 })).add(box('a', { actions: [new ClickAction({ id: 'c' }), drag] }));
  const [drags, clicks] = [record([drag], 'dragBegin', 'dragEnd'), record([actor.actions[0]], 'clicked')];
  yield pointer.moveTo([50, 50]);
  yield pointer.dragTo([55, 90]);
  expect([actor.x, drags.length, clicks.length]).toEqual([0, 0, 1]);
  yield pointer.dragTo([135, 150]);
  expect(actor.x).toBeCloseTo(40);
  yield pointer.dragTo([390, 150]);
  expect([actor.x, actor.y, drags.length, clicks.length]).toEqual([60, 0, 4, 1]);
});

play('a drag moves its handle, and ends when its actor is hidden', function* ({ stage, pointer }) {
  const drag = new DragAction({ handle: stage.add(box('handle', { y: 150 })) });
  const actor = stage.add(box('a', { actions: [drag] }));
  yield pointer.moveTo(actor);
  yield pointer.press();
  yield pointer.moveTo([80, 50]);
  actor.visible = false;
  yield pointer.moveTo([200, 50]);
  expect([actor.x, Math.round(drag.handle.x), drag.isDragging]).toEqual([0, 30, false]);
});

play('bad input is named at the call', function* ({ pointer, keyboard }) {
  expect(() => pointer.click([1, 2], { buton: 'left' })).toThrow(/no option "buton".*"button"/);
  expect(() => pointer.moveTo('ok')).toThrow(/expected an actor, or/);
  expect(() => keyboard.press('Ctrl+a')).toThrow('write "Control"');
  expect(() => box('a').grabKeyFocus()).toThrow('add it to the stage first');
  yield keyboard.press('Control++');
});
