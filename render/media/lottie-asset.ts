import type { LottieAnimation } from '@napi-rs/canvas';
import { InputError } from '../../src/errors/errors.ts';
import type { LottieTiming } from '../../src/media/image-timing.ts';
import type { Size } from '../../src/values/geometry.ts';
import { numberIn } from '../../src/values/types.ts';
import { isRecord, readValue } from '../../src/values/value-type.ts';
import type { AssetData } from '../assets/asset-files.ts';
import { damaged } from '../assets/image-header.ts';
import { loadSkia } from '../assets/skia.ts';
import type { Bitmap } from '../gl/texture.ts';
import { sketch } from '../raster/sketch.ts';
import { plainPngUrl } from './decode.ts';
import { lottieTiming, readLottie, recordsIn, type Json } from './lottie-file.ts';
import { embedFonts } from './lottie-fonts.ts';
import { digest, type References } from './references.ts';
import type { VectorView } from './vector.ts';

const side = numberIn(1, 16384);

/** A Lottie, checked when it is opened. Skottie gets a copy with every image and font inside it. */
export class LottieAsset {
  readonly kind = 'lottie';
  /** Equal for animations with the same content, that of their images included. */
  readonly key: string;
  readonly size: Size;
  readonly timing: LottieTiming;
  readonly #label: string;
  readonly #warn: (message: string) => void;
  readonly #json: Json;
  readonly #images: { readonly asset: Json; readonly data: AssetData }[] = [];
  #animation: Promise<LottieAnimation> | undefined;

  constructor(data: AssetData, references: References, warn: (message: string) => void, dataOnly = false) {
    const { label } = data;
    const { json, packed } = readLottie(data);
    if (!Array.isArray(json.layers)) throw new InputError(`${label} has no "layers", expected a Lottie animation`);
    // Skottie compiles the code in the effects that it knows as "SkSL Shader" and "SkSL Color Filter".
    if (dataOnly && JSON.stringify(json).includes('"mn":"SkSL')) {
      throw new InputError(`${label} has an SkSL effect, expected data only: a shader is code (remove the effect)`);
    }
    this.#label = label;
    this.#warn = warn;
    this.#json = json;
    this.size = {
      width: readValue(side, json.w, `${label}: the width "w"`),
      height: readValue(side, json.h, `${label}: the height "h"`),
    };
    this.timing = lottieTiming(json, label);

    const slots = recordsIn(isRecord(json.slots) && Object.values(json.slots)).map(({ p }) => p);
    for (const asset of [...recordsIn(json.assets), ...recordsIn(slots)]) {
      const { p, u, t, w } = asset;
      if (typeof p !== 'string') continue;
      const isSound = w === undefined && (t === 2 || /^data:audio|\.(mp3|wav|m4a|aac|ogg)$/i.test(p));
      if (isSound) warn(`${label}: its sound is left out. Add it to the scene as a track`);
      const folder = /^[a-z]+:/i.test(p) || typeof u !== 'string' ? '' : u.replace(/([^/])$/, '$1/');
      const inside = ['i/', 'images/', folder.replace(/^\//, '')].map((at) => packed.get(at + p)).find(Boolean);
      if (!isSound) this.#images.push({ asset, data: references.bitmap(folder + p, inside) });
      Object.assign(asset, { u: '', p: '', e: 1 });
    }
    this.key = digest([data, ...this.#images.map((image) => image.data)].map(({ bytes }) => digest(bytes)).join());
  }

  /** `frame` counts from 0, and may have a fraction. */
  async draw(view: VectorView, frame: number): Promise<Bitmap> {
    const animation = await (this.#animation ??= this.#load());
    const { createCanvas } = await loadSkia();
    const { whole, clip, radius } = view;
    const [across, down] = [whole.width / this.size.width, whole.height / this.size.height];
    // Skottie ignores the context's transform and never stretches, so a stretched picture takes a second canvas.
    const scale = Math.min(Math.max(across, down), 2 * Math.min(across, down));
    const [x, y] = [scale / across, scale / down];
    const target = { x: whole.x * x, y: whole.y * y, width: whole.width * x, height: whole.height * y };
    return sketch(view, (canvas) => {
      animation.seekFrame(frame);
      if (Math.abs(x - y) < 1e-6) {
        animation.render(canvas, target);
      } else {
        const even = createCanvas(Math.ceil(view.width * x), Math.ceil(view.height * y));
        animation.render(even.getContext('2d'), target);
        canvas.drawImage(even, 0, 0, even.width / x, even.height / y);
      }
      if (radius === 0 && clip.width >= whole.width && clip.height >= whole.height) return;
      canvas.save();
      canvas.globalCompositeOperation = 'destination-out';
      canvas.beginPath();
      canvas.rect(0, 0, view.width, view.height);
      canvas.roundRect(clip.x, clip.y, clip.width, clip.height, radius);
      canvas.fill('evenodd');
      canvas.restore();
    });
  }

  async #load(): Promise<LottieAnimation> {
    const { LottieAnimation } = await loadSkia();
    for (const { asset, data } of this.#images) asset.p = await plainPngUrl(data);
    await embedFonts(this.#json, this.#label, this.#warn);
    try {
      // Skottie insists on a version, which the format does not.
      const text = JSON.stringify({ v: '5.7.0', ...this.#json });
      if (/"x":"[^"]/.test(text)) this.#warn(`${this.#label}: its expressions are not run. Convert them to keyframes`);
      return LottieAnimation.loadFromData(text);
    } catch {
      throw damaged(this.#label, 'it cannot be read as a Lottie');
    }
  }
}
