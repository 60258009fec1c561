import type { TextSpan } from '../text/spans.ts';
import { toTicks, type Ticks } from '../time/ticks.ts';
import type { Cue } from './cues.ts';

type Highlight = Omit<TextSpan, 'text'>;

/** A file's cues, and what they show at any instant of its time. */
export class Track {
  /** When the last cue goes. */
  readonly end: Ticks;
  readonly #cues: readonly Cue[];

  constructor(cues: readonly Cue[]) {
    this.#cues = cues;
    this.end = toTicks(cues.reduce((latest, { end }) => Math.max(latest, end), 0));
  }

  /** The cues of an instant, each on lines of its own with the earliest on top. Words being spoken get `highlight`. */
  spansAt(time: Ticks, highlight: Highlight): TextSpan[] {
    return this.#cues
      .filter(({ start, end }) => toTicks(start) <= time && time < toTicks(end))
      .flatMap((cue, index) => [...(index > 0 ? [{ text: '\n' }] : []), ...spansOf(cue, time, highlight)]);
  }
}

function spansOf({ start, runs }: Cue, time: Ticks, highlight: Highlight): TextSpan[] {
  const isTimed = runs.some(({ spokenAt }) => spokenAt !== undefined);
  const current = runs.map(({ spokenAt = start }) => spokenAt).findLast((at) => toTicks(at) <= time);
  return runs.flatMap(({ text, italic, bold, underline, spokenAt = start }): TextSpan[] => {
    const style: Highlight = {
      ...(italic && { fontStyle: 'italic' }),
      ...(bold && { fontWeight: 700 }),
      ...(underline && { underline }),
    };
    if (!isTimed) return [{ ...style, text }];
    // Every word is a span at all times, so that the highlight moves no letter. It leaves out the spaces round a word.
    const [before, word, after] = [
      /^\s*/.exec(text)![0],
      text.trim(),
      text.trim() && text.slice(text.trimEnd().length),
    ];
    const spans = [
      { ...style, text: before },
      { ...style, ...(spokenAt === current && highlight), text: word },
      { ...style, text: after },
    ];
    return spans.filter((span) => span.text !== '');
  });
}
