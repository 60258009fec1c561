import { Actor } from '../../actors/actor.ts';
import { Emitter } from '../../events/emitter.ts';
import { readChord } from '../../input/keys.ts';
import {
  button,
  CLICK_CHECKS,
  DOUBLE_CLICK_CHECKS,
  DRAG_CHECKS,
  KEY_CHECKS,
  MOVE_CHECKS,
  SCROLL_CHECKS,
  TYPE_CHECKS,
} from '../../input/options.ts';
import type { Button } from '../../input/events.ts';
import type { PointerTarget } from '../../input/pointer.ts';
import type { Stage } from '../../actors/stage.ts';
import { sequence } from '../../script/flow.ts';
import type { Step } from '../../script/step.ts';
import { boolean, point, string, type PointInput } from '../../values/types.ts';
import type { Check, Loader } from '../loader.ts';
import type { Node } from '../node.ts';
import type { StepReader } from '../script.ts';

type Subject<T> = (node: Node, loader: Loader) => T | undefined;

const checked =
  <T>(check: Check): Subject<T> =>
  (node, loader) =>
    loader.input(node, check) as T | undefined;
const orNull =
  <T>(read: Subject<T>): Subject<T | null> =>
  (node, loader) =>
    node.content === null ? null : read(node, loader);

const actor: Subject<Actor> = (node, loader) => loader.reference(node, Actor, 'an actor');
const target: Subject<PointerTarget> = (node, loader) =>
  (node.string === undefined ? checked<PointInput>(point) : actor)(node, loader);
const chord = checked<string>(readChord);

/** A step that reads its subject and its options, and later hands them to the stage's devices. */
const step =
  <T>(
    read: Subject<T>,
    checks: Readonly<Record<string, Check>>,
    act: (stage: Stage, subject: T, options: object) => Step | void,
  ): StepReader =>
  (node, rest, loader) => {
    const [subject, options] = [read(node, loader), loader.options(rest, checks)];
    return subject === undefined ? undefined : () => act(loader.stage!, subject, options);
  };

/** `{ "on": id, "event": name, "do": [steps] }` listens from then on. The script goes on at once. */
const readOn: StepReader = (subject, rest, loader, readSteps) => {
  const { once } = loader.options(rest, { once: boolean }, ['event', 'do']);
  const source = loader.reference(subject, Emitter, 'an actor, an action or an animation');
  const event = loader.required(rest, 'event', 'the name of an event, such as "enter"');
  const steps = readSteps(loader.required(rest, 'do', 'the steps to run when it happens'));
  if (!source || !event) return undefined;
  const names = (source.constructor as typeof Emitter).eventNames;
  if (!names.includes(event.string ?? ''))
    return loader.problems.expectedName(event, names, `an event of "${subject.string}"`);
  // In a loop, each round replaces the handler of the round before.
  let stop: (() => void) | undefined;
  return () => {
    stop?.();
    stop = source[once ? 'once' : 'on'](event.string as never, () => sequence(steps));
  };
};

/** The steps that work the pointer and the keyboard, and the one that reacts to events. */
export const inputSteps: Readonly<Record<string, StepReader>> = {
  movePointer: step(target, MOVE_CHECKS, ({ pointer }, to, options) => pointer.moveTo(to, options)),
  click: step(orNull(target), CLICK_CHECKS, ({ pointer }, on, options) => pointer.click(on, options)),
  doubleClick: step(orNull(target), DOUBLE_CLICK_CHECKS, ({ pointer }, on, options) =>
    pointer.doubleClick(on, options),
  ),
  dragTo: step(target, DRAG_CHECKS, ({ pointer }, to, options) => pointer.dragTo(to, options)),
  pressButton: step(checked<Button>(button), {}, ({ pointer }, which) => pointer.press(which)),
  releaseButton: step(checked<Button>(button), {}, ({ pointer }, which) => pointer.release(which)),
  scroll: step(checked<PointInput>(point), SCROLL_CHECKS, ({ pointer }, by, options) => pointer.scroll(by, options)),
  cursor: step(orNull(actor), {}, ({ pointer }, cursor) => void (pointer.cursor = cursor)),
  grabPointer: step(orNull(actor), {}, ({ pointer }, holder) => void (pointer.grab = holder)),
  pressKey: step(chord, KEY_CHECKS, ({ keyboard }, keys, options) => keyboard.press(keys, options)),
  keyDown: step(chord, {}, ({ keyboard }, keys) => keyboard.down(keys)),
  keyUp: step(chord, {}, ({ keyboard }, keys) => keyboard.up(keys)),
  typeText: step(checked<string>(string), TYPE_CHECKS, ({ keyboard }, text, options) => keyboard.type(text, options)),
  focus: step(orNull(actor), {}, (stage, holder) => void (stage.keyFocus = holder)),
  grabKeyboard: step(orNull(actor), {}, ({ keyboard }, holder) => void (keyboard.grab = holder)),
  on: readOn,
};
