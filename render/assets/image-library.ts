import { InputError } from '../../src/errors/errors.ts';
import { isAnimatedPng, isZip } from '../media/containers.ts';
import { LottieAsset } from '../media/lottie-asset.ts';
import { labelOf, References, sniff, textOf } from '../media/references.ts';
import { SvgAsset } from '../media/svg-asset.ts';
import { RecentCache } from '../text/recent-cache.ts';
import type { AssetData, AssetFiles } from './asset-files.ts';
import { looksLikeLottie, looksLikeSvg } from './expected-kind.ts';
import { ImageAsset } from './image-asset.ts';

/** Whatever an image's source may hold. */
export type Graphic = ImageAsset | SvgAsset | LottieAsset;

/** The bytes of decoded frames that all of a scene's animated images share. */
const FRAME_BUDGET = 192 * 2 ** 20;

/** One scene's pictures, each opened once, as the kind that its content shows it to be. */
export class ImageLibrary {
  readonly #files: AssetFiles;
  readonly #warn: (message: string) => void;
  readonly #opened = new Map<string, Graphic>();
  readonly #runs = new RecentCache<Promise<Buffer>>(FRAME_BUDGET);

  constructor(files: AssetFiles, warn: (message: string) => void) {
    this.#files = files;
    this.#warn = warn;
  }

  get(source: string): Graphic {
    const graphic = this.#opened.get(source) ?? this.#open(source);
    this.#opened.set(source, graphic);
    return graphic;
  }

  #open(source: string): Graphic {
    const read = (): AssetData => {
      const { label, bytes } = this.#files.read(source);
      return { label: labelOf(source) ?? label, bytes };
    };
    const data = read();
    const kind = sniff(data.bytes);
    if (kind === 'bitmap') {
      if (isAnimatedPng(data.bytes)) {
        this.#warn(`${data.label} is an animated PNG, which shows as a still. Convert it to WebP or GIF`);
      }
      return new ImageAsset(data, read, this.#runs);
    }
    const looksRight = kind === 'svg' ? looksLikeSvg : looksLikeLottie;
    if (this.#files.isPrivate(source) && !isZip(data.bytes) && !looksRight(textOf(data))) {
      throw new InputError(`${data.label} is not an image, expected PNG, JPEG, WebP, AVIF, GIF, SVG or Lottie`);
    }
    const references = new References(this.#files, source, data.label);
    if (kind === 'svg') return new SvgAsset(data, references, this.#warn);
    return new LottieAsset(data, references, this.#warn, this.#files.isDataOnly(source));
  }
}
