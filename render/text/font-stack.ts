import type { Font } from './font.ts';

/** Characters that HarfBuzz hides, or sets as a space, when the font has no glyph for them. */
const NEEDS_NO_GLYPH = /[\p{Default_Ignorable_Code_Point}\p{Zs}\t]/gu;

/** Fonts in order of preference. A later one is not opened until the earlier ones lack a character. */
export class FontStack {
  /** The font that was asked for. It sets the line's metrics, and draws the box for a character that no font has. */
  readonly primary: Font;
  /** The characters met so far that no font has. */
  readonly missing = new Set<string>();
  readonly #fonts: readonly (() => Font)[];
  readonly #chosen = new Map<string, Font>();

  constructor(fonts: readonly (() => Font)[]) {
    this.#fonts = fonts;
    this.primary = fonts[0]();
  }

  /** One font for a whole grapheme cluster, since a mark can only be placed on a base of its own font. */
  fontFor(grapheme: string): Font {
    let font = this.#chosen.get(grapheme);
    if (!font) this.#chosen.set(grapheme, (font = this.#choose(grapheme.replace(NEEDS_NO_GLYPH, ''))));
    return font;
  }

  #choose(visible: string): Font {
    const whole = this.#firstWith(visible);
    if (whole) return whole;
    const characters = [...visible];
    const font = this.#firstWith(characters[0]) ?? this.primary;
    for (const character of characters) if (!covers(font, character)) this.missing.add(character);
    return font;
  }

  #firstWith(text: string): Font | undefined {
    return this.#fonts.find((open) => covers(open(), text))?.();
  }
}

/** HarfBuzz composes and decomposes accented letters to suit the font. */
function covers(font: Font, text: string): boolean {
  const forms = [text, text.normalize('NFC'), text.normalize('NFD')];
  return forms.some((form) => [...form].every((character) => font.has(character)));
}
