import type { Font } from './font.ts';

/** Characters that HarfBuzz hides, or sets as a space, when the font has no glyph for them. */
const NEEDS_NO_GLYPH = /[\p{Default_Ignorable_Code_Point}\p{Zs}\t]/gu;

/** Clusters that UTS 51 shows as pictures: by default, by a selector, as a keycap, or with a skin tone. */
const EMOJI = /^(?!.\ufe0e)(\p{Emoji_Presentation}|\p{Emoji}[\ufe0f\u20e3\p{Emoji_Modifier}])/u;

/** The fonts that might have a cluster, best first, each opened as it is reached. */
export type Candidates = (grapheme: string) => Iterable<Font>;

/** Fonts in order of preference. A later one is not opened until the earlier ones lack a character. */
export class FontStack {
  /** The font that was asked for. It sets the line's metrics, and draws the box for a character that no font has. */
  readonly primary: Font;
  /** The characters met so far that no font has. */
  readonly missing = new Set<string>();
  readonly #candidates: Candidates;
  readonly #chosen = new Map<string, Font>();

  constructor(primary: Font, candidates: Candidates) {
    this.primary = primary;
    this.#candidates = candidates;
  }

  /** One font for a whole grapheme cluster, since a mark can only be placed on a base of its own font. */
  fontFor(grapheme: string): Font {
    let font = this.#chosen.get(grapheme);
    if (!font) this.#chosen.set(grapheme, (font = this.#choose(grapheme)));
    return font;
  }

  #choose(grapheme: string): Font {
    const visible = grapheme.replace(NEEDS_NO_GLYPH, '');
    if (visible === '') return this.primary;
    const whole = (EMOJI.test(grapheme) && this.#firstWith(visible, true)) || this.#firstWith(visible);
    if (whole) return whole;
    const characters = [...visible];
    const font = this.#firstWith(characters[0]) ?? this.primary;
    for (const character of characters) if (!covers(font, character)) this.missing.add(character);
    return font;
  }

  #firstWith(text: string, inColor = false): Font | undefined {
    for (const font of this.#candidates(text)) if ((font.hasColor || !inColor) && covers(font, text)) return font;
    return undefined;
  }
}

/** HarfBuzz composes and decomposes accented letters to suit the font. */
function covers(font: Font, text: string): boolean {
  const forms = [text, text.normalize('NFC'), text.normalize('NFD')];
  return forms.some((form) => [...form].every((character) => font.has(character)));
}
