import { LRUCache } from 'lru-cache';
import { readSceneUnder, type SceneSource } from '../../scenes/source.ts';
import { changedSince, type FileVersion, type FileVersions } from './file-versions.ts';

const KEPT_SCENES = 256;
const KEPT_CHARACTERS = 64 * 2 ** 20;

/** A scene, and what it was made from. */
export interface ShelvedScene {
  readonly source: SceneSource;
  readonly files: readonly FileVersion[];
}

/** The scene files that a worker has read and compiled lately. They are plain data, which no job can change. */
export class SceneShelf {
  readonly #root: string;
  readonly #versions: FileVersions;
  readonly #scenes = new LRUCache<string, ShelvedScene>({
    max: KEPT_SCENES,
    maxSize: KEPT_CHARACTERS,
    sizeCalculation: (scene) => JSON.stringify(scene).length,
  });

  constructor(root: string, versions: FileVersions) {
    this.#root = root;
    this.#versions = versions;
  }

  /** The scene in a file under the root, read again if it or any of its imports has changed. */
  async get(file: string): Promise<ShelvedScene> {
    const known = this.#scenes.get(file);
    if (known && this.#versions.areCurrent(known.files)) return known;
    this.#scenes.delete(file);
    const start = Date.now();
    const source = await readSceneUnder(this.#root, file);
    const scene = { source, files: source.files.map((path) => this.#versions.of(path)) };
    // A file that was saved meanwhile has a digest that is not of what was read.
    if (!source.files.some((path) => changedSince(path, start))) this.#scenes.set(file, scene);
    return scene;
  }
}
