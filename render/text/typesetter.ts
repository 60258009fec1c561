import type { SKRSContext2D } from '@napi-rs/canvas';
import { oneOf } from '../../src/errors/phrases.ts';
import type { TextLayout, TextRequest } from '../../src/text/text-layout.ts';
import { type Color, formatColor } from '../../src/values/color.ts';
import { BUNDLED_FAMILIES } from './bundled-fonts.ts';
import { UNITS_PER_EM } from './font.ts';
import { FontLibrary } from './font-library.ts';
import { GlyphPaths } from './glyph-paths.ts';
import { layOutText } from './lay-out-text.ts';
import { RecentCache } from './recent-cache.ts';

export { checkFonts } from './bundled-fonts.ts';

/** What a typesetter needs from its owner. */
export interface TypesetterOptions {
  /** Told once of each character that no font has. */
  readonly warn: (message: string) => void;
}

/** Layouts are kept up to about this many characters in all. */
const CACHED_CHARACTERS = 200_000;

/** A text in a script that no font has would otherwise fill the screen with one warning. */
const NAMED_PER_WARNING = 8;

/** Shapes and draws the text of one scene. It uses no font of the machine and shares none with other scenes. */
export class Typesetter {
  readonly #warn: TypesetterOptions['warn'];
  readonly #fonts = new FontLibrary(BUNDLED_FAMILIES);
  readonly #layouts = new RecentCache<TextLayout>(CACHED_CHARACTERS);
  readonly #reported = new Set<string>();
  #paths: GlyphPaths | undefined;

  private constructor({ warn }: TypesetterOptions) {
    this.#warn = warn;
  }

  /** Opens no font until some text needs it. */
  static async create(options: TypesetterOptions): Promise<Typesetter> {
    return new Typesetter(options);
  }

  /** Equal requests give equal layouts. Throws an InputError if `fontFamily` names no known family. */
  layout(request: TextRequest): TextLayout {
    const key = JSON.stringify(request);
    const make = (): TextLayout => {
      const fonts = this.#fonts.stack(request);
      const layout = layOutText(request, fonts);
      this.#reportMissing(fonts.missing);
      return layout;
    };
    return this.#layouts.obtain(key, make, key.length);
  }

  /** Fills the glyphs' outlines in layout coordinates under the context's transform, unhinted and unsnapped. */
  draw(context: SKRSContext2D, layout: TextLayout, color: Color): void {
    this.#paths ??= new GlyphPaths();
    context.save();
    context.fillStyle = formatColor(color);
    for (const run of layout.lines.flatMap(({ runs }) => runs)) {
      const font = this.#fonts.named(run.font);
      const scale = run.fontSize / UNITS_PER_EM;
      for (const { id, x, y } of run.glyphs) {
        const path = this.#paths.get(font, id);
        if (!path || scale === 0) continue;
        context.save();
        context.transform(scale, 0, 0, -scale, x, y);
        context.fill(path);
        context.restore();
      }
    }
    context.restore();
  }

  #reportMissing(characters: Iterable<string>): void {
    const fresh = [...characters].filter((character) => !this.#reported.has(character));
    if (fresh.length === 0) return;
    for (const character of fresh) this.#reported.add(character);
    const names = fresh.slice(0, NAMED_PER_WARNING).map(describeCharacter);
    if (fresh.length > names.length) names.push(`${fresh.length - names.length} more`);
    this.#warn(
      `no font has a glyph for ${oneOf(names)}, so a box is drawn instead ` +
        '(the bundled fonts cover Latin, Greek and Cyrillic: reword the text, or show it as an image)',
    );
  }
}

function describeCharacter(character: string): string {
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return `U+${code} ${JSON.stringify(character)}`;
}
