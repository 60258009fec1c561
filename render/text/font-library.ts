import { InputError } from '../../src/errors/errors.ts';
import { didYouMean, oneOf, quote } from '../../src/errors/phrases.ts';
import { type FontSettings, readSceneFonts } from '../../src/text/scene-fonts.ts';
import type { FontRequest } from '../../src/text/text-layout.ts';
import type { AssetData } from '../assets/asset-files.ts';
import { BUNDLED_FAMILIES } from './bundled-fonts.ts';
import type { Font } from './font.ts';
import { type FontFamily, readFamily } from './font-file.ts';
import { FontStack } from './font-stack.ts';
import type { OpenFonts } from './open-fonts.ts';
import { installedFamilies, systemFontFolders } from './system-fonts.ts';

/** An entry of a family list: quoted, or a data URL with its one comma, or anything up to a comma. */
const LIST_ENTRY = /\s*(?:"([^"]*)"|'([^']*)'|(data:[^,]*,[^,]*|[^,]+))/gi;
const FILE_NAME = /[/\\]|\.(ttf|otf|ttc|otc|woff2?|eot|pfb)$|^data:/i;

/** The fonts that one scene can use: its own, the bundled ones and, if it asks, the machine's. */
export class FontLibrary {
  readonly #read: (file: string) => AssetData;
  readonly #families: readonly FontFamily[];
  readonly #systemFonts: boolean;
  readonly #byPath = new Map<string, FontFamily>();
  readonly #open: OpenFonts;
  #installed: readonly FontFamily[] | undefined;

  /** Reads the scene's families at once, so that a bad file fails early. All others wait until text needs them. */
  constructor(
    open: OpenFonts,
    read: (file: string) => AssetData,
    { fonts = {}, systemFonts = false }: FontSettings = {},
  ) {
    const own = Object.entries(readSceneFonts(fonts, 'fonts')).map(([name, sources]) => {
      try {
        return readFamily(name, sources, read);
      } catch (cause) {
        throw cause instanceof InputError ? new InputError(`fonts.${name}: ${cause.message}`, { cause }) : cause;
      }
    });
    this.#open = open;
    this.#read = read;
    this.#families = [...own, ...BUNDLED_FAMILIES];
    this.#systemFonts = systemFonts;
  }

  /** The families of a CSS-style list, then all the others. As in CSS, a list may hold names that are not known. */
  stack({ fontFamily, fontWeight, fontStyle, fontVariations }: FontRequest): FontStack {
    const names = Array.from(fontFamily.matchAll(LIST_ENTRY), (match) => (match[1] ?? match[2] ?? match[3]).trim());
    const chosen = names.flatMap((name) => this.#find(name) ?? []);
    if (chosen.length === 0) throw this.#unknown(fontFamily, names[0] ?? '');
    const open = (family: FontFamily): Font => this.#open.nearest(family, fontWeight, fontStyle, fontVariations);
    const groups = [() => chosen, () => this.#families, () => this.#system()];
    return new FontStack(open(chosen[0]), function* (grapheme) {
      for (const group of groups)
        for (const family of group()) if (family.mayHave?.(grapheme) ?? true) yield open(family);
    });
  }

  #system(): readonly FontFamily[] {
    return (this.#installed ??= this.#systemFonts ? installedFamilies(systemFontFolders()) : []);
  }

  #find(wanted: string): FontFamily | undefined {
    const matches = ({ names }: FontFamily): boolean =>
      names.some((name) => name.toLowerCase() === wanted.toLowerCase());
    const known = this.#families.find(matches) ?? this.#byPath.get(wanted);
    if (known || !FILE_NAME.test(wanted)) return known ?? this.#system().find(matches);
    const family = readFamily(wanted, [{ file: wanted }], this.#read);
    this.#byPath.set(wanted, family);
    return family;
  }

  #unknown(list: string, first: string): InputError {
    const known = this.#families.flatMap(({ names }) => names);
    const fix = this.#systemFonts
      ? " (no font of that name is installed: give a font file's path)"
      : " (fonts of the machine are not used, since they differ between machines: give a font file's path, or set the scene's systemFonts to true)";
    const hint = didYouMean(first, [...known, ...this.#system().flatMap(({ names }) => names)]) || fix;
    return new InputError(`fontFamily is ${quote(list)}, expected ${oneOf(known)}${hint}`);
  }
}
