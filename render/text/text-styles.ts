import type { FontRequest, SpanRequest, TextRequest } from '../../src/text/text-layout.ts';
import type { FontStack } from './font-stack.ts';

/** How a stretch of text is set. Lengths are in pixels. */
export interface TextStyle {
  readonly fonts: FontStack;
  readonly fontSize: number;
  readonly letterSpacing: number;
  readonly features: Readonly<Record<string, number>>;
  readonly rise: number;
}

/** The style and the span at each offset of a text. Styles that are alike are one object, and are shaped as one. */
export class TextStyles {
  readonly base: TextStyle;
  readonly #stack: (font: FontRequest) => FontStack;
  readonly #distinct = new Map<string, TextStyle>();
  readonly #styles: TextStyle[] = [];
  readonly #spans: number[] = [];

  constructor(request: TextRequest, stack: (font: FontRequest) => FontStack) {
    const { text, spans = [] } = request;
    this.#stack = stack;
    this.base = this.#resolve(request, []);
    if (spans.length === 0) return;
    const inner = spans.flatMap(({ start, end }) => [start, end]).filter((edge) => edge > 0 && edge < text.length);
    const edges = [...new Set([0, ...inner, text.length])].sort((a, b) => a - b);
    for (const [index, to] of edges.slice(1).entries()) {
      const holds = ({ start, end }: SpanRequest): boolean => start <= edges[index] && end >= to;
      const [style, span] = [this.#resolve(request, spans.filter(holds)), spans.findLastIndex(holds)];
      for (let offset = edges[index]; offset < to; offset++) {
        this.#styles.push(style);
        this.#spans.push(span);
      }
    }
  }

  at(offset: number): TextStyle {
    return this.#styles[offset] ?? this.base;
  }

  /** The index of the last span that holds an offset, or -1. */
  spanAt(offset: number): number {
    return this.#spans[offset] ?? -1;
  }

  /** The characters met so far that no font has. */
  get missing(): Set<string> {
    return new Set([...this.#distinct.values()].flatMap(({ fonts }) => [...fonts.missing]));
  }

  #resolve(request: FontRequest, spans: readonly SpanRequest[]): TextStyle {
    const last = <Key extends keyof FontRequest>(key: Key): FontRequest[Key] =>
      (spans.findLast((span) => span[key] !== undefined) as FontRequest | undefined)?.[key] ?? request[key];
    const merged = (key: 'fontVariations' | 'fontFeatures'): Record<string, number> =>
      Object.assign({}, request[key], ...spans.map((span) => span[key]));
    const font: FontRequest = {
      fontFamily: last('fontFamily'),
      fontSize: last('fontSize'),
      fontWeight: last('fontWeight'),
      fontStyle: last('fontStyle'),
      letterSpacing: last('letterSpacing'),
      fontVariations: merged('fontVariations'),
    };
    const features = merged('fontFeatures');
    const rise = spans.findLast((span) => span.rise !== undefined)?.rise ?? 0;
    const key = JSON.stringify([font, features, rise]);
    const { fontSize, letterSpacing } = font;
    const style = this.#distinct.get(key) ?? { fonts: this.#stack(font), fontSize, letterSpacing, features, rise };
    this.#distinct.set(key, style);
    return style;
  }
}
