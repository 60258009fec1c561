import type { TextSpan } from '../text/spans.ts';
import { toTicks, type Ticks } from '../time/ticks.ts';
import type { Cue } from './cues.ts';

type Highlight = Omit<TextSpan, 'text'>;

/** A file's cues, and what they show at any instant of its time. */
export class Track {
  /** When the last cue goes. */
  readonly end: Ticks;
  readonly #cues: readonly Cue[];
  /** Each cue's time, or that of a run of cues that overlap. */
  readonly #showings: { start: Ticks; end: Ticks }[] = [];

  constructor(cues: readonly Cue[]) {
    this.#cues = cues;
    for (const cue of cues.toSorted((a, b) => a.start - b.start)) {
      const [start, end, last] = [toTicks(cue.start), toTicks(cue.end), this.#showings.at(-1)];
      if (last && start < last.end) last.end = Math.max(last.end, end);
      else this.#showings.push({ start, end });
    }
    this.end = this.#showings.at(-1)?.end ?? 0;
  }

  /** How far the cues of an instant have faded in, from 0 to 1. Cues that overlap fade as one. */
  opacityAt(time: Ticks, fadeIn: Ticks, fadeOut: Ticks): number {
    const shown = this.#showings.find(({ start, end }) => start <= time && time < end);
    if (!shown) return 0;
    const ramp = (passed: Ticks, fade: Ticks): number => (passed < fade ? passed / fade : 1);
    return Math.min(ramp(time - shown.start, fadeIn), ramp(shown.end - time, fadeOut));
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
