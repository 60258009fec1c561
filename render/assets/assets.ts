import { posix } from 'node:path';
import { sceneFromJson } from '../../src/document/index.ts';
import { InputError } from '../../src/errors/errors.ts';
import type { ImageTiming } from '../../src/media/image-timing.ts';
import type { Host } from '../../src/scene/host.ts';
import type { Scene } from '../../src/scene/scene.ts';
import type { FontSettings } from '../../src/text/scene-fonts.ts';
import type { TextLayout, TextRequest } from '../../src/text/text-layout.ts';
import type { Size } from '../../src/values/geometry.ts';
import { ClipLibrary } from '../clips/clip-library.ts';
import { decodeText } from '../scenes/text-file.ts';
import { Typesetter } from '../text/typesetter.ts';
import { AssetFiles } from './asset-files.ts';
import type { Confinement } from './confinement.ts';
import { looksLikeCaptions, looksLikeScene } from './expected-kind.ts';
import { ImageLibrary, type Graphic } from './image-library.ts';

export interface AssetsOptions extends Confinement {
  /** The folder that relative names start at. */
  readonly baseDir: string;
  readonly warn: (message: string) => void;
}

/** One scene's images and fonts. The engine measures them, and the rasteriser draws them. */
export class Assets implements Host {
  readonly clips: ClipLibrary;
  readonly typesetter: Typesetter;
  readonly warn: (message: string) => void;
  readonly #files: AssetFiles;
  readonly #scenes = new Map<string, Scene>();
  readonly #images: ImageLibrary;

  static async open(options: AssetsOptions): Promise<Assets> {
    const files = new AssetFiles(options.baseDir, options);
    return new Assets(options, files, await Typesetter.create({ warn: options.warn, files }));
  }

  private constructor({ warn }: AssetsOptions, files: AssetFiles, typesetter: Typesetter) {
    this.typesetter = typesetter;
    this.warn = warn;
    this.#files = files;
    this.#images = new ImageLibrary(files, warn);
    this.clips = new ClipLibrary(this.#files, warn);
  }

  /** Ends the processes that decode video. The assets stay usable: drawing a clip starts one again. */
  close(): void {
    this.clips.close();
  }

  /** The absolute path of each file that was asked for so far, also those that were missing. */
  get files(): ReadonlySet<string> {
    return this.#files.paths;
  }

  /** The image that a scene calls `source`. */
  image(source: string): Graphic {
    return this.#images.get(source);
  }

  imageTiming(source: string): ImageTiming | undefined {
    return this.image(source).timing;
  }

  readText(source: string, encoding?: string): string {
    const { bytes, label } = this.#files.read(source);
    if (this.#files.isPrivate(source) && !looksLikeCaptions(decodeText(bytes, label, { encoding, warn: ignore }))) {
      throw new InputError(`${label} is not captions, expected SRT or WebVTT`);
    }
    return decodeText(bytes, label, { encoding, warn: this.warn });
  }

  readScene(source: string): Scene {
    const name = posix.normalize(source.replaceAll('\\', '/'));
    if (/\.[mc]?[jt]s$/i.test(name)) {
      throw new InputError(
        `${name} is a module, expected a JSON scene (in a module, import it and give the scene itself)`,
      );
    }
    const scene = this.#scenes.get(name) ?? this.#parseScene(source, name);
    this.#scenes.set(name, scene);
    return scene;
  }

  imageSize(source: string): Size {
    return this.image(source).size;
  }

  layoutText(request: TextRequest, fonts?: FontSettings): TextLayout {
    return this.typesetter.layout(request, fonts);
  }

  #parseScene(source: string, name: string): Scene {
    const { bytes, label } = this.#files.read(source);
    const [isData, isPrivate] = [/^data:/i.test(source), this.#files.isPrivate(source)];
    const mayQuote = !isPrivate || looksLikeScene(decodeText(bytes, label, { warn: ignore }));
    const warn = mayQuote ? this.warn : ignore;
    const options = { folder: isData ? '.' : posix.dirname(name), dataOnly: this.#files.isDataOnly(source) };
    const fileName = isData ? 'a data URL' : isPrivate ? posix.normalize(label) : name;
    try {
      return sceneFromJson(decodeText(bytes, label, { warn }), fileName, warn, options);
    } catch (error) {
      if (mayQuote || !(error instanceof InputError)) throw error;
      throw new InputError(`${label} is not a valid scene, expected a JSON scene or ClutterScript`);
    }
  }
}

function ignore(): void {}
