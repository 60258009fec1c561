import type { Face } from 'harfbuzzjs';
import { InputError } from '../../src/errors/errors.ts';
import { didYouMean, oneOf, quote } from '../../src/errors/phrases.ts';
import { type FontSettings, readSceneFonts } from '../../src/text/scene-fonts.ts';
import type { FontRequest } from '../../src/text/text-layout.ts';
import { clamp } from '../../src/values/geometry.ts';
import type { AssetData } from '../assets/asset-files.ts';
import { BUNDLED_FAMILIES } from './bundled-fonts.ts';
import { Font } from './font.ts';
import { type FontFamily, type FontFile, type FontStyle, readFamily } from './font-file.ts';
import { FontStack } from './font-stack.ts';
import { RecentCache } from './recent-cache.ts';
import { installedFamilies, systemFontFolders } from './system-fonts.ts';

type Axes = FontRequest['fontVariations'];

/** An animated weight makes a new font each frame, so only this many stay open. */
const OPEN_FONTS = 64;

/** An entry of a family list: quoted, or a data URL with its one comma, or anything up to a comma. */
const LIST_ENTRY = /\s*(?:"([^"]*)"|'([^']*)'|(data:[^,]*,[^,]*|[^,]+))/gi;
const FILE_NAME = /[/\\]|\.(ttf|otf|ttc|otc|woff2?|eot|pfb)$|^data:/i;

/** The fonts that one scene can use: its own, the bundled ones and, if it asks, the machine's. */
export class FontLibrary {
  readonly #read: (file: string) => AssetData;
  readonly #families: readonly FontFamily[];
  readonly #systemFonts: boolean;
  readonly #byPath = new Map<string, FontFamily>();
  readonly #byId = new Map(BUNDLED_FAMILIES.map((family) => [family.id, family]));
  readonly #faces = new Map<FontFile, Face>();
  readonly #fonts = new RecentCache<Font>(OPEN_FONTS);
  #installed: readonly FontFamily[] | undefined;

  /** Reads the scene's families at once, so that a bad file fails early. All others wait until text needs them. */
  constructor(read: (file: string) => AssetData, { fonts = {}, systemFonts = false }: FontSettings = {}) {
    const own = Object.entries(readSceneFonts(fonts, 'fonts')).map(([name, sources]) => {
      try {
        return readFamily(name, sources, read);
      } catch (cause) {
        throw cause instanceof InputError ? new InputError(`fonts.${name}: ${cause.message}`, { cause }) : cause;
      }
    });
    this.#read = read;
    this.#families = [...own, ...BUNDLED_FAMILIES];
    this.#systemFonts = systemFonts;
  }

  /** The families of a CSS-style list, then all the others. As in CSS, a list may hold names that are not known. */
  stack({ fontFamily, fontWeight, fontStyle, fontVariations }: FontRequest): FontStack {
    const names = Array.from(fontFamily.matchAll(LIST_ENTRY), (match) => (match[1] ?? match[2] ?? match[3]).trim());
    const chosen = names.flatMap((name) => this.#find(name) ?? []);
    if (chosen.length === 0) throw this.#unknown(fontFamily, names[0] ?? '');
    const open = (family: FontFamily): Font => this.#font(family, fontWeight, fontStyle, fontVariations);
    const groups = [() => chosen, () => this.#families, () => this.#system()];
    return new FontStack(open(chosen[0]), function* (grapheme) {
      for (const group of groups)
        for (const family of group()) if (family.mayHave?.(grapheme) ?? true) yield open(family);
    });
  }

  /** The font whose `name` this is. */
  named(name: string): Font {
    const [id, weight, style, axes] = JSON.parse(name) as [string, number, FontStyle, Axes];
    return this.#font(this.#byId.get(id)!, weight, style, axes);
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

  #font(family: FontFamily, wantedWeight: number, style: FontStyle, axes: Axes): Font {
    const file = nearestFile(family.files, wantedWeight, style);
    const weight = clamp(wantedWeight, ...file.weights);
    const varied = axes && Object.keys(axes).length > 0 ? [axes] : [];
    const name = JSON.stringify([family.id, weight, style, ...varied]);
    this.#byId.set(family.id, family);
    return this.#fonts.obtain(name, () => {
      const face = this.#faces.get(file) ?? file.open();
      this.#faces.set(file, face);
      return new Font(name, face, { wght: weight, ...(style === 'italic' && { ital: 1, slnt: -14 }), ...axes });
    });
  }
}

/** CSS's choice: the style first; then lighter for a light weight and bolder for a bold one, if there is any. */
function nearestFile(files: readonly FontFile[], wanted: number, style: FontStyle): FontFile {
  const penalty = ({ weights, styles }: FontFile): number => {
    const weight = clamp(wanted, ...weights);
    const regular = wanted >= 400 && weight >= wanted && weight <= 500;
    const rightWay = wanted > 500 ? weight >= wanted : weight <= wanted;
    const rank = regular || weight === wanted ? 0 : rightWay ? 1 : 2;
    return (styles.includes(style) ? rank : rank + 3) * 1000 + Math.abs(weight - wanted);
  };
  return files.reduce((best, file) => (penalty(file) < penalty(best) ? file : best));
}
