import type { Face } from 'harfbuzzjs';
import type { FontRequest } from '../../src/text/text-layout.ts';
import { clamp } from '../../src/values/geometry.ts';
import { BUNDLED_FAMILIES } from './bundled-fonts.ts';
import { Font } from './font.ts';
import type { FontFamily, FontFile, FontStyle } from './font-file.ts';
import { RecentCache } from './recent-cache.ts';

type Axes = FontRequest['fontVariations'];

/** An animated weight makes a new font each frame, so only this many stay open. */
const OPEN_FONTS = 64;

/**
 * A font's name says all that it draws, so scenes share the open ones, with what HarfBuzz has worked out for each. A
 * scene still finds only the families that it has itself.
 */
const fonts = new RecentCache<Font>(OPEN_FONTS);

/** The fonts in use, whichever library chose them, so that a layout can be drawn from their names alone. */
export class OpenFonts {
  readonly #byId = new Map(BUNDLED_FAMILIES.map((family) => [family.id, family]));
  readonly #faces = new WeakMap<FontFile, Face>();

  /** The font whose `name` this is. */
  named(name: string): Font {
    const [id, weight, style, axes] = JSON.parse(name) as [string, number, FontStyle, Axes];
    return this.nearest(this.#byId.get(id)!, weight, style, axes);
  }

  /** The font of a family that is nearest to a weight and a style. */
  nearest(family: FontFamily, wantedWeight: number, style: FontStyle, axes: Axes): Font {
    const file = nearestFile(family.files, wantedWeight, style);
    const weight = clamp(wantedWeight, ...file.weights);
    const varied = axes && Object.keys(axes).length > 0 ? [axes] : [];
    const name = JSON.stringify([family.id, weight, style, ...varied]);
    this.#byId.set(family.id, family);
    return fonts.obtain(name, () => {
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
