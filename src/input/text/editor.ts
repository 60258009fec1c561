import { graphemesOf, wordsOf, type TextRange } from '../../text/segments.ts';
import type { EditableText } from './editable-text.ts';
import { indexOf, offsetsOf } from './text-geometry.ts';

/** An editable text's content, cursor and selection, counted in graphemes so that no edit can split one. */
export class Editor {
  /** The x that moves up and down keep to, through lines that are too short for it. */
  column: number | undefined;
  readonly #actor: EditableText;
  #cut = { text: '', graphemes: [] as string[], offsets: [0] };

  constructor(actor: EditableText) {
    this.#actor = actor;
  }

  get graphemes(): readonly string[] {
    return this.#current().graphemes;
  }

  get cursor(): number {
    return this.indexAt(this.#actor.cursorPosition ?? Infinity);
  }

  /** The end of the selection that stays put. */
  get bound(): number {
    const { selectionBound } = this.#actor;
    return selectionBound === null ? this.cursor : this.indexAt(selectionBound);
  }

  get selection(): TextRange {
    const { cursor, bound } = this;
    return { start: Math.min(cursor, bound), end: Math.max(cursor, bound) };
  }

  indexAt(offset: number): number {
    return indexOf(this.#current().offsets, offset);
  }

  offsetAt(index: number): number {
    const { offsets, text } = this.#current();
    return offsets[Math.max(0, index)] ?? text.length;
  }

  slice({ start, end }: TextRange): string {
    return this.graphemes.slice(start, end).join('');
  }

  /** The words and the gaps between them. A password is one word, or moves would give its spaces away. */
  words(): (TextRange & { readonly isWord: boolean })[] {
    if (this.#actor.passwordChar !== null) return [{ start: 0, end: this.graphemes.length, isWord: true }];
    return wordsOf(this.#actor.text).map((word) => ({
      ...word,
      start: this.indexAt(word.start),
      end: this.indexAt(word.end),
    }));
  }

  select(bound: number, cursor: number): void {
    const [from, to] = [this.offsetAt(bound), this.offsetAt(cursor)];
    this.column = undefined;
    this.#write('cursorPosition', to);
    this.#write('selectionBound', from === to ? null : from);
  }

  /** Puts as much of a text as `maxLength` allows in place of a span, and the cursor after it. */
  replace({ start, end }: TextRange, text: string): void {
    const actor = this.#actor;
    const [before, after] = [this.slice({ start: 0, end: start }), this.slice({ start: end, end: Infinity })];
    const removed = this.slice({ start, end });
    const inserted = this.#fit(before, actor.singleLine ? text.replace(/\r\n?|\n/g, ' ') : text, after);
    this.#write('text', before + inserted + after);
    // What was typed may have joined the grapheme that follows it.
    const cursor = inserted ? this.indexAt(before.length + inserted.length - 1) + 1 : this.indexAt(before.length);
    this.select(cursor, cursor);
    if (removed) actor.emit('textDeleted', removed, before.length);
    if (inserted) actor.emit('textInserted', inserted, before.length);
  }

  #fit(before: string, text: string, after: string): string {
    const { maxLength } = this.#actor;
    if (maxLength === null) return text;
    const excess = graphemesOf(before + text + after).length - maxLength;
    return excess > 0 ? graphemesOf(text).slice(0, -excess).join('') : text;
  }

  /** An edit takes effect at once, whatever the actor's easing state. */
  #write(name: string, value: unknown): void {
    this.#actor.animatedProperty(name).set(value);
  }

  #current(): { text: string; graphemes: string[]; offsets: number[] } {
    const { text } = this.#actor;
    if (text === this.#cut.text) return this.#cut;
    const graphemes = graphemesOf(text);
    return (this.#cut = { text, graphemes, offsets: offsetsOf(graphemes) });
  }
}
