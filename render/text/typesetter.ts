import type { SKRSContext2D } from '@napi-rs/canvas';
import { oneOf } from '../../src/errors/phrases.ts';
import type { FontSettings } from '../../src/text/scene-fonts.ts';
import type { TextLayout, TextRequest, TextStroke } from '../../src/text/text-layout.ts';
import type { Color } from '../../src/values/color.ts';
import { AssetFiles } from '../assets/asset-files.ts';
import { drawText } from './draw-text.ts';
import { digest } from './font-file.ts';
import { FontLibrary } from './font-library.ts';
import { GlyphPainter } from './glyph-painter.ts';
import { layOutText } from './lay-out-text.ts';
import { OpenFonts } from './open-fonts.ts';
import { RecentCache } from './recent-cache.ts';
import { TextStyles } from './text-styles.ts';

export { checkFonts } from './bundled-fonts.ts';

/** What a typesetter needs from its owner. */
export interface TypesetterOptions {
  /** Told once of each character that no font has. */
  readonly warn: (message: string) => void;
  /** Where font files are read; by default, from the working folder. */
  readonly files?: AssetFiles;
}

/** Layouts are kept up to about this many characters in all. */
const CACHED_CHARACTERS = 200_000;

/** Each nested scene may have fonts of its own. */
const CACHED_LIBRARIES = 32;

/** A text in a script that no font has would otherwise fill the screen with one warning. */
const NAMED_PER_WARNING = 8;

/** Shapes and draws the text of one scene. No other scene's fonts can show in it. */
export class Typesetter {
  readonly #warn: TypesetterOptions['warn'];
  readonly #read: AssetFiles['read'];
  readonly #reported = new Set<string>();
  readonly #layouts = new RecentCache<TextLayout>(CACHED_CHARACTERS);
  readonly #open = new OpenFonts();
  readonly #libraries = new RecentCache<FontLibrary>(CACHED_LIBRARIES);
  readonly #settingKeys = new WeakMap<FontSettings, string>();
  #settings: FontSettings = {};
  #painter: GlyphPainter | undefined;

  private constructor({ warn, files = new AssetFiles('.') }: TypesetterOptions) {
    this.#warn = warn;
    this.#read = (name) => files.read(name);
  }

  /** Opens no font until some text needs it. */
  static async create(options: TypesetterOptions): Promise<Typesetter> {
    return new Typesetter(options);
  }

  /** Takes up a scene's fonts, before any of its text is laid out. Throws an InputError if a file is at fault. */
  useFonts(settings: FontSettings): void {
    this.#library(settings);
    this.#settings = settings;
  }

  /** Equal requests give equal layouts. Throws an InputError if `fontFamily` names no known family, or a bad file. */
  layout(request: TextRequest, fonts: FontSettings = this.#settings): TextLayout {
    const key = this.#keyOf(fonts) + JSON.stringify(request);
    const make = (): TextLayout => {
      const styles = new TextStyles(request, (font) => this.#library(fonts).stack(font));
      const layout = layOutText(request, styles);
      this.#reportMissing(styles.missing);
      return layout;
    };
    return this.#layouts.obtain(key, make, key.length);
  }

  /** Draws in layout coordinates under the context's transform, unhinted and unsnapped. A stroke needs a blank canvas. */
  draw(context: SKRSContext2D, layout: TextLayout, color: Color, stroke?: TextStroke): void {
    const painter = (this.#painter ??= new GlyphPainter());
    drawText(context, { painter, fontNamed: (name) => this.#open.named(name) }, layout, color, stroke);
  }

  #library(settings: FontSettings): FontLibrary {
    return this.#libraries.obtain(this.#keyOf(settings), () => new FontLibrary(this.#open, this.#read, settings));
  }

  /** Remembered, since settings may hold whole fonts as data URLs. */
  #keyOf(settings: FontSettings): string {
    const key = this.#settingKeys.get(settings) ?? digest(JSON.stringify([settings.fonts, settings.systemFonts]));
    this.#settingKeys.set(settings, key);
    return key;
  }

  #reportMissing(characters: Iterable<string>): void {
    const fresh = [...characters].filter((character) => !this.#reported.has(character));
    if (fresh.length === 0) return;
    for (const character of fresh) this.#reported.add(character);
    const names = fresh.slice(0, NAMED_PER_WARNING).map(describeCharacter);
    if (fresh.length > names.length) names.push(`${fresh.length - names.length} more`);
    this.#warn(
      `no font has a glyph for ${oneOf(names)}, so a box is drawn instead ` +
        "(add a font file that has it to fontFamily or to the scene's fonts, or install one and use systemFonts)",
    );
  }
}

function describeCharacter(character: string): string {
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return `U+${code} ${JSON.stringify(character)}`;
}
