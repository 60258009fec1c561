import type { Face } from 'harfbuzzjs';
import { InputError } from '../../src/errors/errors.ts';
import { didYouMean, oneOf, quote } from '../../src/errors/phrases.ts';
import type { TextRequest } from '../../src/text/text-layout.ts';
import { clamp } from '../../src/values/geometry.ts';
import { Font } from './font.ts';
import { FontStack } from './font-stack.ts';
import { RecentCache } from './recent-cache.ts';

type FontStyle = TextRequest['fontStyle'];

/** One file of a family. A variable font covers a range of weights, and perhaps both styles. */
export interface FontFile {
  readonly weights: readonly [min: number, max: number];
  readonly styles: readonly FontStyle[];
  readonly open: () => Face;
}

/** Files that go by one name. */
export interface FontFamily {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly files: readonly FontFile[];
}

/** An animated weight makes a new font each frame, so only this many stay open. */
const OPEN_FONTS = 64;

/** The fonts that one scene can use. Each file is opened when a character first needs it. */
export class FontLibrary {
  readonly #families: readonly FontFamily[];
  readonly #faces = new Map<FontFile, Face>();
  readonly #fonts = new RecentCache<Font>(OPEN_FONTS);

  constructor(families: readonly FontFamily[]) {
    this.#families = families;
  }

  /** The families of a CSS-style list, then all the others. As in CSS, a list may hold names that are not known. */
  stack({
    fontFamily,
    fontWeight,
    fontStyle,
  }: Pick<TextRequest, 'fontFamily' | 'fontWeight' | 'fontStyle'>): FontStack {
    const names = fontFamily.split(',').map((name) => name.trim().replace(/^(["'])(.*)\1$/, '$2'));
    const chosen = names.flatMap((name) => this.#find(name) ?? []);
    if (chosen.length === 0) {
      const known = this.#families.flatMap(({ name, aliases }) => [name, ...aliases]);
      const hint =
        didYouMean(names[0], known) || ' (fonts of the machine are not used, since they differ between machines)';
      throw new InputError(`fontFamily is ${quote(fontFamily)}, expected ${oneOf(known)}${hint}`);
    }
    const families = [...new Set([...chosen, ...this.#families])];
    return new FontStack(families.map((family) => () => this.#font(family, fontWeight, fontStyle)));
  }

  /** The font whose `name` this is, even if another library of the same families gave the name. */
  named(name: string): Font {
    const [family, weight, style] = JSON.parse(name) as [string, number, FontStyle];
    return this.#font(this.#find(family)!, weight, style);
  }

  #find(wanted: string): FontFamily | undefined {
    const matches = (name: string): boolean => name.toLowerCase() === wanted.toLowerCase();
    return this.#families.find(({ name, aliases }) => matches(name) || aliases.some(matches));
  }

  #font(family: FontFamily, wantedWeight: number, style: FontStyle): Font {
    const file = nearestFile(family.files, wantedWeight, style);
    const weight = clamp(wantedWeight, ...file.weights);
    const name = JSON.stringify([family.name, weight, style]);
    return this.#fonts.obtain(name, () => {
      const face = this.#faces.get(file) ?? file.open();
      this.#faces.set(file, face);
      return new Font(name, face, style === 'italic' ? { wght: weight, ital: 1, slnt: -14 } : { wght: weight });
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
