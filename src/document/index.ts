import { defineScene, type Scene } from '../scene/scene.ts';
import { BODY_KEYS, buildScene } from './build.ts';
import { clutterScriptObjects, translateClutterScript } from './clutter/translate.ts';
import { checkVersion, readHeader } from './header.ts';
import type { Data, Node } from './node.ts';
import { parseDocument } from './parse.ts';
import { fillPlaceholders } from './placeholders.ts';
import { Problems } from './problems.ts';
import { rehearse } from './rehearsal.ts';

/**
 * Reads a JSON scene or a ClutterScript file. Throws one InputError with all that is wrong in it. What depends on
 * the values given for its parameters is checked again as each instance starts.
 */
export function sceneFromJson(text: string, fileName: string, warn: (message: string) => void): Scene {
  const source = text.replace(/^\uFEFF/, '');
  const problems = new Problems(fileName, source);
  const parsed = parseDocument(source, problems);
  const isClutterScript = clutterScriptObjects(parsed) !== undefined;
  const root = isClutterScript ? translateClutterScript(parsed, problems, warn) : parsed;
  checkVersion(root, problems);
  const { settings, defaults } = readHeader(root, problems);

  const template = root.derive(Object.fromEntries(BODY_KEYS.map((key) => [key, root.get(key)])));
  const bodyWith = (params: object, found: Problems): Node =>
    isClutterScript ? template : fillPlaceholders(template, new Map<string, Data>(Object.entries(params)), found);

  rehearse((stage) => buildScene(bodyWith(defaults, problems), stage, problems));
  problems.throwIfAny();

  return defineScene({
    ...settings,
    play({ stage, params }) {
      const found = new Problems(fileName, source);
      const start = buildScene(bodyWith(params, found), stage, found);
      found.throwIfAny();
      return start();
    },
  });
}
