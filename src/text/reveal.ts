import type { Text } from '../actors/text.ts';
import { resolveEasing, type Easing } from '../easing/easing.ts';
import { sequence, stagger, wait } from '../script/flow.ts';
import type { Task } from '../script/task.ts';
import { toMs, toTicks } from '../time/ticks.ts';
import { milliseconds } from '../time/timing.ts';
import { choice, either } from '../values/types.ts';
import { checkKeys, isRecord, readValue, type ValueType } from '../values/value-type.ts';
import { graphemesOf } from './segments.ts';
import { Pose, textUnit, type TextPart, type TextUnit } from './text-part.ts';

/** Values for the properties of a line, word or character. */
export type TextPose = Partial<TextPart['$inputs']>;

const EFFECTS = {
  fade: () => ({ opacity: 0 }),
  rise: (em) => ({ opacity: 0, translateY: 0.5 * em }),
  drop: (em) => ({ opacity: 0, translateY: -0.5 * em }),
  pop: () => ({ opacity: 0, scale: 0.4 }),
} satisfies Record<string, (em: number) => TextPose>;

/** How `reveal()` and `conceal()` run. Times are in milliseconds. */
export interface RevealOptions {
  /** `word` by default. */
  readonly by?: TextUnit;
  /** How a part looks while it is away: a name, or a pose. `rise` by default. */
  readonly effect?: keyof typeof EFFECTS | TextPose;
  /** From one part's start to the next's. By default 140 for lines, 70 for words and 25 for characters. */
  readonly gap?: number;
  /** How long each part moves for; 500 by default, or a spring's natural time. */
  readonly partDuration?: number;
  /** Of the whole, however many parts there are: `gap` and `partDuration` are stretched or squeezed alike to fit. */
  readonly duration?: number;
  readonly delay?: number;
  readonly easing?: Easing;
}

/** How `typewrite()` runs. Times are in milliseconds. */
export interface TypewriteOptions {
  /** From one character to the next; 50 by default. */
  readonly gap?: number;
  /** Of the whole, in place of `gap`. */
  readonly duration?: number;
  readonly delay?: number;
}

const GAPS: Record<TextUnit, number> = { line: 140, word: 70, character: 25 };

const pose: ValueType<TextPose> = {
  name: 'pose',
  expected: 'a pose such as { "opacity": 0, "translateY": 20 }',
  schema: { type: 'object' },
  read: (input) => (isRecord(input) ? input : undefined),
};

export const revealEffect = either(choice(...(Object.keys(EFFECTS) as (keyof typeof EFFECTS)[])), pose);

/** Brings a text's parts in from a pose, or takes them out to it, one after another. */
export function revealParts(text: Text, way: 'reveal' | 'conceal', options: RevealOptions): Task {
  const place = `${text}: ${way}()`;
  checkKeys(options, ['by', 'effect', 'gap', 'partDuration', 'duration', 'delay', 'easing'], place);
  const unit = readValue(textUnit, options.by ?? 'word', `${place}: by`);
  const effect = readValue(revealEffect, options.effect ?? 'rise', `${place}: effect`);
  const easing = options.easing ?? (way === 'reveal' ? 'easeOutCubic' : 'easeInCubic');
  const time = (name: 'gap' | 'partDuration' | 'duration' | 'delay', fallback: number): number =>
    readValue(milliseconds, options[name] ?? fallback, `${place}: ${name}`);
  const parts = text.parts.of(unit);
  const partDuration = time('partDuration', resolveEasing(easing, `${place}: easing`).duration ?? 500);
  const pace = { gap: time('gap', GAPS[unit]), duration: partDuration };
  const { gap, duration } = options.duration === undefined ? pace : fitted(pace, parts.length, time('duration', 0));
  const delay = time('delay', 0);
  const away = typeof effect === 'string' ? EFFECTS[effect](text.fittedFontSize) : effect;

  const leave = (part: TextPart): Task => part.ease(away, { duration, easing });
  const arrive = (part: TextPart): (() => Task) => {
    const names = part.parseAll(away).map(([{ name }]) => name);
    // A pivot says how the part turns on its way; it is not a thing to undo.
    const moving = names.filter((name) => !name.startsWith('pivot'));
    const home: TextPose = Object.fromEntries(moving.map((name) => [name, restingValue(part, name)]));
    part.set(away);
    return () => {
      const task = part.ease(home, { duration, easing });
      if ('color' in home) task.once('completed', () => part.getTransition('color') ?? (part.color = null));
      return task;
    };
  };
  if (way === 'reveal') text.set({ visibleCharacters: null }).parts.restoreHidden();
  const steps = way === 'reveal' ? parts.map(arrive) : parts.map((part) => () => leave(part));
  // A text with no parts still takes the time that it was given.
  return sequence(wait(delay), parts.length > 0 ? stagger(gap, steps) : wait(time('duration', 0)));
}

interface Pace {
  readonly gap: number;
  readonly duration: number;
}

/** The pace at which `count` parts take `total` in all. It is worked out in ticks, so that the end is exact. */
function fitted({ gap, duration }: Pace, count: number, total: number): Pace {
  const gaps = Math.max(0, count - 1);
  const step = gap * gaps > 0 ? Math.floor((toTicks(total) * gap) / (gap * gaps + duration)) : 0;
  return { gap: toMs(step), duration: toMs(toTicks(total) - step * gaps) };
}

const restingValue = (part: TextPart, name: string): unknown =>
  name === 'color' ? part.inheritedColor : Pose.defaults[name];

/** Hides a text's characters, and shows them again one by one. */
export function typewrite(text: Text, options: TypewriteOptions): Task {
  const place = `${text}: typewrite()`;
  checkKeys(options, ['gap', 'duration', 'delay'], place);
  const count = graphemesOf(text.styled.text).length;
  const gap = readValue(milliseconds, options.gap ?? 50, `${place}: gap`);
  const duration = readValue(milliseconds, options.duration ?? gap * count, `${place}: duration`);
  const delay = readValue(milliseconds, options.delay ?? 0, `${place}: delay`);
  text.set({ visibleCharacters: 0 }).parts.restoreHidden();
  const typing = text.ease({ visibleCharacters: count }, { duration, delay, easing: 'linear' });
  return sequence(typing, () => {
    if (text.visibleCharacters === count) text.visibleCharacters = null;
  });
}
