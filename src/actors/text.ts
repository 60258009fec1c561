import type { Painter } from '../paint/painter.ts';
import type { StoredProperty } from '../properties/property.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Task } from '../script/task.ts';
import type { Fill, FillInput } from '../shapes/gradient.ts';
import { fitText, heedsHeight, type FittedText, type PlacedText, type Room } from '../text/fit-text.ts';
import { paintText } from '../text/paint-text.ts';
import { revealParts, typewrite, type RevealOptions, type TypewriteOptions } from '../text/reveal.ts';
import { joinSpans, type StyledText } from '../text/spans.ts';
import type { TextPart } from '../text/text-part.ts';
import { TextParts } from '../text/text-parts.ts';
import { TEXT_PROPERTIES } from '../text/text-properties.ts';
import { ellipsisOf } from '../text/text-request.ts';
import type { Size } from '../values/geometry.ts';
import { Actor } from './actor.ts';

export interface Text {
  get color(): Fill;
  set color(value: FillInput);
}

const SHARE_ABOVE = { top: 0, center: 0.5, bottom: 1 };
/** One pass of layout and painting asks about this many rooms at most. */
const ROOMS_KEPT = 4;

/** Shaped text. It asks for the width of its longest line, and wraps to the width that it gets. */
export class Text extends withProperties(Actor, 'Text', TEXT_PROPERTIES) {
  /** @internal */
  readonly parts: TextParts = new TextParts(this);
  #styled: StyledText | undefined;
  #fitted: (Room & { readonly text: FittedText })[] = [];

  /** Its lines as they are laid out now, from the top, to animate one by one. */
  get lines(): TextPart[] {
    return this.parts.of('line');
  }

  /** Its words with their punctuation, in reading order, to animate one by one. */
  get words(): TextPart[] {
    return this.parts.of('word');
  }

  /** Its characters as a reader counts them, without spaces, in reading order. A ligature goes with its first. */
  get characters(): TextPart[] {
    return this.parts.of('character');
  }

  /** `fontSize`, or what `shrinkToFit` has made of it. */
  get fittedFontSize(): number {
    return this.shrinkToFit ? this.fontSize * this.placed.scale : this.fontSize;
  }

  /** Whether `maxLines` or `ellipsis` leaves some of it out. */
  get isTruncated(): boolean {
    return this.placed.layout.truncated ?? false;
  }

  /** Hides its words at once, and brings them in one after another; or its lines, or its characters. */
  reveal(options: RevealOptions = {}): Task {
    return revealParts(this, 'reveal', options);
  }

  /** Takes its words away one after another; or its lines, or its characters. */
  conceal(options: RevealOptions = {}): Task {
    return revealParts(this, 'conceal', options);
  }

  /** Hides its characters at once, and types them out where they will stay. */
  typewrite(options: TypewriteOptions = {}): Task {
    return typewrite(this, options);
  }

  /** @internal */
  get styled(): StyledText {
    this.drivers.sync();
    return (this.#styled ??= joinSpans(this.plainText(), this.values.spans));
  }

  /** @internal As it is set in its allocation. */
  get placed(): PlacedText {
    this.drivers.sync();
    return this.#placeIn(this.allocation);
  }

  override measureContent(width: number | null, height: number | null = null): Size {
    return this.#fitIn(width, height).layout;
  }

  /** @internal The least width that breaks no word, unless it can shrink or be cut. */
  minContentWidth(): number {
    const { values } = this;
    if (values.shrinkToFit || ellipsisOf(values) !== 'none') return 0;
    const { width, minWidth } = this.#fitIn(null, null).layout;
    return values.wrap ? minWidth : width;
  }

  override paintContent(painter: Painter, size: Size): void {
    paintText(painter, this, this.#placeIn(size));
  }

  /** @internal */
  override dispose(): void {
    super.dispose();
    this.parts.dispose();
  }

  /** @internal What comes before the spans. */
  protected plainText(): string {
    return this.values.text;
  }

  /** @internal Its answer is kept until a property that affects layout changes. */
  protected fit(room: Room): FittedText {
    // Text in the box that it asked for is set as it was when it asked.
    const free = room.width === null ? undefined : this.#fitIn(null, null);
    if (free?.layout.width === room.width && (room.height ?? Infinity) >= free.layout.height) return free;
    return fitText(this.scope.host, this.values, this.styled, room);
  }

  /** @internal */
  protected override changed(property: StoredProperty): void {
    super.changed(property);
    const { name, affects } = property;
    const setsText = affects === 'layout' ? !Actor.properties.has(name) : name === 'textAlign' || name === 'justify';
    if (!setsText) return;
    this.#styled = undefined;
    this.#fitted = [];
  }

  #placeIn({ width, height }: Size): PlacedText {
    const fitted = this.#fitIn(width, height);
    return { ...fitted, top: (height - fitted.layout.height) * SHARE_ABOVE[this.values.verticalAlign] };
  }

  #fitIn(width: number | null, anyHeight: number | null): FittedText {
    const height = heedsHeight(this.values) ? anyHeight : null;
    const known = this.#fitted.find((room) => room.width === width && room.height === height);
    const entry = known ?? { width, height, text: this.fit({ width, height }) };
    this.#fitted = [entry, ...this.#fitted.filter((other) => other !== entry)].slice(0, ROOMS_KEPT);
    return entry.text;
  }
}
