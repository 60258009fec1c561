import { defineScene, type Scene } from '../scene/scene.ts';
import { rebaseDefaults, rebaseFonts } from './asset-paths.ts';
import { BODY_KEYS, buildScene } from './build.ts';
import { clutterScriptObjects, translateClutterScript } from './clutter/translate.ts';
import { checkVersion, readHeader } from './header.ts';
import type { Data, Node } from './node.ts';
import { parseDocument } from './parse.ts';
import { fillPlaceholders } from './placeholders.ts';
import { Problems } from './problems.ts';
import { rehearse } from './rehearsal.ts';

/** How a file is to be read. */
export interface DocumentOptions {
  /** Leads from where the host's paths start to where the file's do. */
  readonly folder?: string;
  /** Refuses shaders and system fonts. */
  readonly dataOnly?: boolean;
}

/**
 * Reads a JSON scene or a ClutterScript file. Throws one InputError with all that is wrong in it. What depends on
 * the values given for its parameters is checked again as each instance starts.
 */
export function sceneFromJson(
  text: string,
  fileName: string,
  warn: (message: string) => void,
  { folder = '.', dataOnly = false }: DocumentOptions = {},
): Scene {
  const source = text.replace(/^\uFEFF/, '');
  const newProblems = (): Problems => new Problems(fileName, source);
  const problems = newProblems();
  const parsed = parseDocument(source, problems);
  const isClutterScript = clutterScriptObjects(parsed) !== undefined;
  const root = isClutterScript ? translateClutterScript(parsed, problems, warn) : parsed;
  checkVersion(root, problems);

  const inner = root.get('scenes');
  if (inner && !inner.members) problems.expected(inner, 'scenes by name');
  const file = { folder, dataOnly, sceneNames: new Set(inner?.members?.keys()), scenes: new Map<string, Scene>() };

  /** Checks a scene. The function that it returns defines it, once the whole file is known to be sound. */
  function read(node: Node): () => Scene {
    const { settings, defaults } = readHeader(node, problems);
    if (dataOnly && settings.systemFonts) {
      problems.expected(node.get('systemFonts')!, "false in a scene that is data only (give a font file's path)");
    }
    const template = node.derive(Object.fromEntries(BODY_KEYS.map((key) => [key, node.get(key)])));
    const bodyWith = (params: object, found: Problems): Node =>
      isClutterScript ? template : fillPlaceholders(template, new Map<string, Data>(Object.entries(params)), found);
    rehearse((stage) => buildScene(bodyWith(defaults, problems), stage, problems, file));
    return () =>
      defineScene({
        ...settings,
        fonts: rebaseFonts(settings.fonts ?? {}, folder),
        params: rebaseDefaults(settings.params ?? {}, folder),
        play({ stage, params }) {
          const found = newProblems();
          const start = buildScene(bodyWith(params, found), stage, found, file);
          found.throwIfAny();
          return start();
        },
      });
  }

  const main = read(root.without('scenes'));
  // An inner scene has the outer one's size unless it says otherwise.
  const sized = (node: Node): Node =>
    node.members
      ? node.derive({ width: root.get('width'), height: root.get('height'), ...Object.fromEntries(node.members) })
      : node;
  const others = [...(inner?.members ?? [])].map(([name, node]) => [name, read(sized(node))] as const);
  problems.throwIfAny();
  for (const [name, define] of others) file.scenes.set(name, define());
  return main();
}
