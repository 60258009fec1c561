import { Text } from '../../actors/text.ts';
import type { Painter } from '../../paint/painter.ts';
import type { StoredProperty } from '../../properties/property.ts';
import { withProperties } from '../../properties/with-properties.ts';
import type { FittedText, Room } from '../../text/fit-text.ts';
import { flatColor } from '../../text/flat-color.ts';
import { selectGlyphs } from '../../text/select-glyphs.ts';
import { strokeOf, TextBrush } from '../../text/text-brush.ts';
import type { Glyph, TextLayout } from '../../text/text-layout.ts';
import { textRequest } from '../../text/text-request.ts';
import { toTicks, type Ticks } from '../../time/ticks.ts';
import { clamp, type Rect, type Size } from '../../values/geometry.ts';
import { integerIn, string } from '../../values/types.ts';
import { readValue } from '../../values/value-type.ts';
import { EDITABLE_PROPERTIES } from './editable-properties.ts';
import { Editor } from './editor.ts';
import { obeyKey } from './key-bindings.ts';
import { selectFrom } from './pointer-selection.ts';
import { TextGeometry } from './text-geometry.ts';

/** What editable text tells. Offsets are in UTF-16 units. */
export interface EditEvents {
  /** The text has been edited or set. */
  textChanged: [text: string];
  /** The cursor or the selection has moved. */
  cursorChanged: [];
  textInserted: [text: string, offset: number];
  textDeleted: [text: string, offset: number];
  /** Enter was pressed in a single line. */
  activate: [];
}

/** Text with a cursor and a selection, which the scripted pointer and keyboard edit. */
export class EditableText extends withProperties(Text, 'EditableText', EDITABLE_PROPERTIES) {
  /** @internal */
  static override readonly eventNames = [
    ...Text.eventNames,
    'textChanged',
    'cursorChanged',
    'textInserted',
    'textDeleted',
    'activate',
  ];
  declare readonly $events: Text['$events'] & EditEvents;
  /** @internal */
  readonly editor: Editor = new Editor(this);
  #geometry: { layout: TextLayout; geometry: TextGeometry } | undefined;
  /** The scroll as the last input event found it. Painting only reads it, so frames leave no trace. */
  #scroll = 0;
  #blinkStart: Ticks = 0;
  readonly #pending = new Set<string>();

  constructor(properties?: Partial<EditableText['$inputs']>) {
    super(properties);
    this.on('keyFocusIn', () => this.#wake());
    this.on('buttonPress', (press) => {
      this.#wake();
      selectFrom(this, press);
    });
    this.on('keyPress', (event) => {
      this.#wake();
      if (obeyKey(this, event)) event.stop();
    });
  }

  /** The text between the cursor and the selection's bound. */
  get selectedText(): string {
    return this.editor.slice(this.editor.selection);
  }

  /** Where the cursor is drawn, in its own pixels. */
  get cursorRect(): Rect {
    const { x, y, height } = this.geometry.caret(this.editor.cursor);
    const width = this.cursorSize;
    const left = clamp(x - this.scrollOffset, 0, Math.max(0, this.allocation.width - width));
    return { x: left, y: y + this.placed.top, width, height };
  }

  /** @internal How many pixels a single line has moved to the left, to keep the cursor in view. */
  get scrollOffset(): number {
    if (!this.singleLine) return 0;
    const { geometry, editor } = this;
    const room = this.allocation.width - this.cursorSize;
    const { x } = geometry.caret(editor.cursor);
    const boxes = geometry.boxes({ start: 0, end: Infinity });
    const least = Math.min(0, ...boxes.map((box) => box.x));
    const most = Math.max(0, ...boxes.map((box) => box.x + box.width - room));
    return clamp(clamp(this.#scroll, least, most), x - room, x);
  }

  /** Selects from one offset to another, where the cursor goes. With one offset, it only places the cursor. */
  select(from: number, to: number = from): this {
    this.editor.select(this.#index(from, 'select'), this.#index(to, 'select'));
    return this;
  }

  /** Selects the whole text. */
  selectAll(): this {
    return this.select(0, this.text.length);
  }

  /** Puts text at an offset, or else in place of the selection, as pasting does. The cursor goes after it. */
  insertText(text: string, offset?: number): this {
    readValue(string, text, `${this}: the text of insertText()`);
    const index = offset === undefined ? undefined : this.#index(offset, 'insertText');
    this.editor.replace(index === undefined ? this.editor.selection : { start: index, end: index }, text);
    return this;
  }

  /** Deletes between two offsets, from one offset to the end, or else the selection. */
  deleteText(from?: number, to: number = this.text.length): this {
    if (from === undefined) return this.insertText('');
    const [start, end] = [from, to].map((offset) => this.#index(offset, 'deleteText')).sort((a, b) => a - b);
    this.editor.replace({ start, end }, '');
    return this;
  }

  /** @internal */
  get geometry(): TextGeometry {
    const { layout } = this.placed;
    if (this.#geometry?.layout !== layout) {
      const space = this.#shape('\u00a0', null).width + this.values.letterSpacing;
      this.#geometry = { layout, geometry: new TextGeometry(layout, this.#shown(), space) };
    }
    return this.#geometry.geometry;
  }

  /** @internal A single line scrolls, so a layout may make it as narrow as it likes. */
  override minContentWidth(): number {
    return this.values.singleLine ? this.values.cursorSize : super.minContentWidth();
  }

  override paintContent(painter: Painter, _size: Size): void {
    const { color, selectionColor, selectedTextColor, cursorColor } = this.values;
    const [{ placed, geometry }, { selection }] = [this, this.editor];
    const { layout } = placed;
    const [brush, stroke] = [new TextBrush(painter, placed, undefined, -this.scrollOffset), strokeOf(this.values)];
    const hasSelection = selection.start < selection.end;
    for (const box of geometry.boxes(selection)) brush.box(box, selectionColor);
    if (hasSelection && selectedTextColor) {
      const [start, end] = [geometry.offsets[selection.start], geometry.offsets[selection.end]];
      const isSelected = ({ cluster }: Glyph): boolean => cluster >= start && cluster < end;
      const others = selectGlyphs(layout, (glyph) => !isSelected(glyph));
      brush.glyphs(others, color, stroke);
      brush.glyphs(selectGlyphs(layout, isSelected), selectedTextColor, stroke);
    } else brush.glyphs(layout, color, stroke);
    if (!hasSelection && this.#isCursorLit()) painter.box(this.cursorRect, { fill: cursorColor ?? flatColor(color) });
  }

  /** @internal Its width counts the spaces at a line's end, and the cursor after them. */
  protected override fit({ width }: Room): FittedText {
    const text = this.#shown().join('');
    const layout = this.#shape(text, width);
    if (width !== null) return { layout, scale: 1 };
    const spaced = this.#shape(
      text.replace(/ +$/gm, (spaces) => '\u00a0'.repeat(spaces.length)),
      null,
    );
    return { layout: { ...layout, width: spaced.width + this.values.cursorSize }, scale: 1 };
  }

  /** @internal */
  protected override changed(property: StoredProperty): void {
    super.changed(property);
    // How often a driver writes depends on the frame rate.
    if (this.scope.clock.moving.isApplying) return;
    if (property.name === 'text') this.#announce('textChanged');
    else if (property.name === 'cursorPosition' || property.name === 'selectionBound') this.#announce('cursorChanged');
  }

  /** Emits once the running code has returned, so that handlers never see half of an edit. */
  #announce(name: 'textChanged' | 'cursorChanged'): void {
    this.#blinkStart = this.scope.clock.now;
    if (this.#pending.has(name)) return;
    this.#pending.add(name);
    this.scope.clock.defer(() => {
      this.#pending.delete(name);
      if (this.hasKeyFocus) this.#wake();
      this.emit(name, ...(name === 'textChanged' ? [this.text] : []));
    });
  }

  #wake(): void {
    this.#scroll = this.scrollOffset;
    this.#blinkStart = this.scope.clock.now;
  }

  #isCursorLit(): boolean {
    const { editable, cursorVisible, cursorBlink } = this.values;
    const period = toTicks(cursorBlink);
    const isOn = period === 0 || (this.scope.clock.now - this.#blinkStart) % period < period / 2;
    return isOn && editable && cursorVisible && this.hasKeyFocus;
  }

  #index(offset: number, method: string): number {
    return this.editor.indexAt(readValue(integerIn(0), offset, `${this}: an offset of ${method}()`));
  }

  /** What is drawn for each grapheme of the text. */
  #shown(): string[] {
    const { passwordChar, singleLine } = this.values;
    const isBreak = (grapheme: string): boolean => singleLine && /[\n-\r\x85\u2028\u2029]/.test(grapheme);
    return this.editor.graphemes.map((grapheme) => passwordChar ?? (isBreak(grapheme) ? ' ' : grapheme));
  }

  #shape(text: string, width: number | null): TextLayout {
    const { values } = this;
    const whole = { ...values, wrap: values.wrap && !values.singleLine, maxLines: null, ellipsis: 'none' } as const;
    return this.scope.host.layoutText(textRequest(whole, { text, spans: [] }, width));
  }
}
