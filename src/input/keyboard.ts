import type { Actor } from '../actors/actor.ts';
import { sequence, wait } from '../script/flow.ts';
import { ScriptRun } from '../script/step.ts';
import type { Task } from '../script/task.ts';
import { string } from '../values/types.ts';
import { readValue } from '../values/value-type.ts';
import { createEvent, type KeyEvent, type Modifier } from './events.ts';
import { expectShown } from './holder.ts';
import { canonicalKey, isCharacter, readChord } from './keys.ts';
import { checkOptions, KEY_CHECKS, modifier, TYPE_CHECKS } from './options.ts';
import type { Seat } from './seat.ts';
import { graphemesOf } from '../text/segments.ts';

/** The pace of keystrokes. */
export interface TypeOptions {
  /** The milliseconds from one to the next: the key goes down at once, and up half-way. By default 80. */
  gap?: number;
}

/** The scripted keyboard. Its events go to the actor with the key focus, or else to the stage. */
export class Keyboard {
  readonly #seat: Seat;

  /** @internal */
  constructor(seat: Seat) {
    this.#seat = seat;
  }

  /** The modifier keys that are held. */
  get modifiers(): readonly Modifier[] {
    return this.#seat.modifiers;
  }

  /** The actor that gets all of its events, with no capture or bubbling. */
  get grab(): Actor | null {
    return this.#seat.keyboardGrab.actor;
  }

  set grab(actor: Actor | null) {
    if (actor !== null) expectShown(actor, 'keyboard.grab');
    this.#seat.keyboardGrab.actor = actor;
  }

  /** Strikes a key, or a chord such as `Control+a`, `count` times. */
  press(chord: string, options: TypeOptions & { count?: number } = {}): Task {
    const keys = readChord(chord, 'the key of keyboard.press()');
    checkOptions(options, KEY_CHECKS, 'keyboard.press()');
    return new ScriptRun(this.#striking([keys], options));
  }

  /** Strikes a key for each character. A line break is Enter. A number for `options` is the gap. */
  type(text: string, options: TypeOptions | number = {}): Task {
    const characters = graphemesOf(readValue(string, text, 'the text of keyboard.type()'));
    const pace = typeof options === 'number' ? { gap: options } : options;
    checkOptions(pace, TYPE_CHECKS, 'keyboard.type()');
    return new ScriptRun(
      this.#striking(
        characters.map((character) => [canonicalKey(character)]),
        pace,
      ),
    );
  }

  /** Puts keys down, and leaves them so. */
  down(chord: string): Task {
    const keys = readChord(chord, 'the key of keyboard.down()');
    return sequence(() => void this.hold(keys));
  }

  /** Lets keys go. */
  up(chord: string): Task {
    const keys = readChord(chord, 'the key of keyboard.up()');
    return sequence(() => this.#release(keys));
  }

  /** @internal Puts keys down now, but for modifiers that are held already. Returns what lets them go. */
  hold(keys: readonly string[]): () => void {
    const fresh = [...new Set(keys)].filter((key) => !this.modifiers.includes(key as Modifier));
    for (const key of fresh) this.#send('keyPress', key);
    return () => this.#release(fresh);
  }

  #release(keys: readonly string[]): void {
    for (const key of keys.toReversed()) this.#send('keyRelease', key);
  }

  *#striking(chords: string[][], { gap = 80, count = 1 }: TypeOptions & { count?: number }): Generator<Task, void> {
    for (let stroke = 0; stroke < chords.length * count; stroke++) {
      const release = this.hold(chords[stroke % chords.length]);
      try {
        yield wait(gap / 2);
      } finally {
        release();
      }
      yield wait(gap / 2);
    }
  }

  #send(type: KeyEvent['type'], key: string): void {
    const seat = this.#seat;
    const others = seat.modifiers.filter((held) => held !== key);
    const pressed = type === 'keyPress' && modifier.read(key);
    seat.modifiers = pressed ? [...others, pressed] : others;
    seat.checkHolders();
    const text = isCharacter(key) && others.every((held) => held === 'Shift') ? key : '';
    seat.deliver(createEvent(seat.keyFocus ?? seat.stage, seat.modifiers, { type, key, text }));
  }
}
