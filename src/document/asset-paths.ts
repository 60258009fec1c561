import type { ParamSpecs } from '../scene/params.ts';
import { readSceneFonts, type SceneFonts } from '../text/scene-fonts.ts';
import type { Paths } from '../values/value-type.ts';
import type { SceneFile } from './loader.ts';
import type { Node } from './node.ts';

const FONT_FILE = /[^,\s'"][^,'"]*\.(?:ttf|otf|ttc|woff2?)(?=['"]?\s*(?:,|$))/gi;

/** A path as the host must be given it. An absolute path and a URL stay as they are. */
const rebase = (path: string, folder: string): string =>
  folder === '.' || /^([\\/]|[a-z][a-z\d+.-]*:)/i.test(path) ? path : `${folder}/${path}`;

/** A node's value, with the files and the inner scenes that it names made ready for the engine. */
export function resolveNames(node: Node, paths: Paths | undefined, file: SceneFile): unknown {
  if (!paths) return node.value;
  // A parameter's path comes from outside the file.
  const inner = node.param === undefined ? file : { ...file, folder: '.' };
  const { items, members, string } = node;
  if (items) return items.map((item) => resolveNames(item, paths.items, inner));
  if (members) {
    const pathsOf = (key: string): Paths | undefined =>
      paths.members && Object.hasOwn(paths.members, key) ? paths.members[key] : undefined;
    return Object.fromEntries([...members].map(([key, member]) => [key, resolveNames(member, pathsOf(key), inner)]));
  }
  if (string === undefined || paths.text === undefined) return node.value;
  if (paths.text === 'scene' && file.sceneNames.has(string)) return file.scenes.get(string) ?? string;
  const rebased = (path: string): string => rebase(path, inner.folder);
  return paths.text === 'fonts' ? string.replace(FONT_FILE, rebased) : rebased(string);
}

/** The same for the defaults of `asset` parameters. */
export function rebaseDefaults(specs: ParamSpecs, folder: string): ParamSpecs {
  return Object.fromEntries(
    Object.entries(specs).map(([name, spec]) => [
      name,
      spec.type === 'asset' && spec.default !== undefined ? { ...spec, default: rebase(spec.default, folder) } : spec,
    ]),
  );
}

/** The same for a scene's font families. */
export function rebaseFonts(fonts: SceneFonts, folder: string): SceneFonts {
  return Object.fromEntries(
    Object.entries(readSceneFonts(fonts, 'fonts')).map(([family, sources]) => [
      family,
      sources.map((source) => ({ ...source, file: rebase(source.file, folder) })),
    ]),
  );
}
