import type { ParamSpecs } from '../scene/params.ts';
import { readSceneFonts, type SceneFonts } from '../text/scene-fonts.ts';
import type { SceneFile } from './loader.ts';
import type { Node } from './node.ts';

const FONT_FILE = /[^,\s'"][^,'"]*\.(?:ttf|otf|ttc|woff2?)(?=['"]?\s*(?:,|$))/gi;

/** A path as the host must be given it. An absolute path and a URL stay as they are. */
const rebase = (path: string, folder: string): string =>
  folder === '.' || /^([\\/]|[a-z][a-z\d+.-]*:)/i.test(path) ? path : `${folder}/${path}`;

/** A node's value, with the files and the inner scenes that it names made ready for the engine. */
export function resolveNames(node: Node, typeName: string, property: string, file: SceneFile): unknown {
  const { string } = node;
  if (typeName === 'series entry list' && node.items) {
    return node.items.map((item) => {
      const scene = item.get('scene') ?? item;
      const resolved = resolveNames(scene, 'scene', '', file);
      return scene === item ? resolved : { ...(item.value as object), scene: resolved };
    });
  }
  if (string === undefined) return node.value;
  if (typeName === 'scene' && file.sceneNames.has(string)) return file.scenes.get(string) ?? string;
  // A parameter's path comes from outside the file.
  if (node.param !== undefined) return string;
  if (typeName === 'asset' || typeName === 'scene') return rebase(string, file.folder);
  return property === 'fontFamily' ? string.replace(FONT_FILE, (path) => rebase(path, file.folder)) : string;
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
