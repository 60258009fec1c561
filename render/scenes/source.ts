import { dirname, extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../src/errors/errors.ts';
import { oneOf, quote } from '../../src/errors/phrases.ts';
import { isScene, type Scene } from '../../src/scene/scene.ts';
import type { Scope } from '../../src/scene/scope.ts';
import { AssetFiles } from '../assets/asset-files.ts';
import type { Confinement } from '../assets/confinement.ts';
import { isZip } from '../media/containers.ts';
import { evaluateBundle, type Bundle } from './bundle.ts';
import { isLottie, lottieScene, readLottieArchive } from './lottie-scene.ts';
import { shortPath } from './place.ts';
import { decodeText, readTextFile } from './text-file.ts';

/** A scene file's path or `file:` URL, or what `defineScene` returned. */
export type SceneInput = string | URL | Scene;

/** A scene as it was read, once. Any number of instances are made from it, and one from a file is plain data. */
export type SceneSource = Confinement & {
  /** The folder that asset paths are relative to. */
  readonly baseDir: string;
  /** Every file that was read to get the scene, assets aside. */
  readonly files: readonly string[];
} & (
    | { readonly kind: 'module'; readonly bundle: Bundle }
    | { readonly kind: 'document'; readonly name: string; readonly text: string }
    | { readonly kind: 'archive'; readonly name: string; readonly base64: string }
    | { readonly kind: 'object'; readonly scene: Scene }
  );

const MODULE_EXTENSIONS = ['.ts', '.mts', '.js', '.mjs'];
const DOCUMENT_EXTENSIONS = ['.json'];
const ARCHIVE_EXTENSION = '.lottie';

/** Reads a scene, and compiles it if it is a module. Runs none of its code. `files` gains the modules, even on failure. */
export async function readScene(input: SceneInput, baseDir?: string, files = new Set<string>()): Promise<SceneSource> {
  if (isScene(input)) return { kind: 'object', scene: input, baseDir: resolve(baseDir ?? '.'), files: [] };
  const file = pathOf(input);
  const name = shortPath(file);
  const extension = extname(file).toLowerCase();
  baseDir = resolve(baseDir ?? dirname(file));
  const base64 = [ARCHIVE_EXTENSION, ...DOCUMENT_EXTENSIONS].includes(extension) && (await readLottieArchive(file));
  if (base64) return { kind: 'archive', name, base64, baseDir, files: [file] };
  const text = await readTextFile(file, name);
  if (extension === ARCHIVE_EXTENSION || DOCUMENT_EXTENSIONS.includes(extension))
    return { kind: 'document', name, text, baseDir, files: [file] };
  if (!MODULE_EXTENSIONS.includes(extension)) {
    const expected = oneOf([...MODULE_EXTENSIONS, ...DOCUMENT_EXTENSIONS, ARCHIVE_EXTENSION]);
    throw new InputError(`${name} is not a scene, expected a name that ends in ${expected}`);
  }
  const { compileModule } = await import('./compile.ts');
  files.add(file);
  const bundle = await compileModule(file, (read) => files.add(read));
  return { kind: 'module', bundle, baseDir, files: [...files] };
}

/** As `readScene`, for a file that must be under `root`, as must its assets. A relative `name` starts there. */
export async function readSceneUnder(root: string, name: string, files?: Set<string>): Promise<SceneSource> {
  root = resolve(root);
  const { label } = new AssetFiles(root, { root }).find(name);
  const source = await readScene(resolve(root, label.replaceAll('\\', '/')), undefined, files);
  return 'name' in source ? { ...source, name: label, root } : { ...source, root };
}

/** A JSON scene, ClutterScript, Lottie or `.lottie` archive from a stranger: data only, with its assets under `root`. */
export function postedScene(content: string | Uint8Array, root: string, name = 'scene'): SceneSource {
  const common = { name, baseDir: resolve(root), root: resolve(root), dataOnly: true, files: [] };
  const bytes = Buffer.from(content);
  return isZip(bytes)
    ? { ...common, kind: 'archive', base64: bytes.toString('base64') }
    : { ...common, kind: 'document', text: decodeText(bytes, name) };
}

function pathOf(input: unknown): string {
  if (input instanceof URL && input.protocol === 'file:') return fileURLToPath(input);
  if (typeof input === 'string' && input.startsWith('file://')) return fileURLToPath(input);
  if (typeof input === 'string' && input !== '' && !/^\w+:\/\//.test(input)) return resolve(input);
  const found = quote(input instanceof URL ? input.href : input);
  throw new InputError(`the scene is ${found}, expected a path, a file: URL or the result of defineScene()`);
}

/** Gets the scene's definition for one instance, whose scope any module-level code runs in. */
export async function defineFrom(source: SceneSource, scope: Scope, warn: (message: string) => void): Promise<Scene> {
  if (source.dataOnly && (source.kind === 'object' || source.kind === 'module')) {
    throw new InputError('the scene is code, expected data only: a JSON scene or a Lottie file');
  }
  if (source.kind === 'object') return source.scene;
  if (source.kind === 'archive') return lottieScene(source.name, source.base64, scope.host);
  if (source.kind === 'document') {
    if (isLottie(source.text)) return lottieScene(source.name, Buffer.from(source.text).toString('base64'), scope.host);
    const { sceneFromJson } = await import('../../src/document/index.ts');
    return sceneFromJson(source.text, source.name, warn, { dataOnly: source.dataOnly });
  }
  const exported = (await evaluateBundle(source.bundle, scope)).default;
  if (isScene(exported)) return exported;
  const found = exported === undefined ? 'there is no default export' : `the default export is ${quote(exported)}`;
  throw new InputError(`${shortPath(source.bundle.file)}: ${found}, expected "export default defineScene({ ... })"`);
}
