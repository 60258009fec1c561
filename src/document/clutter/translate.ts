import type { Node } from '../node.ts';
import type { Problems } from '../problems.ts';
import type { Draft } from './clutter-class.ts';
import { stage } from './classes/stage.ts';
import { clutterClasses } from '../vocabulary.ts';
import { Translator } from './translator.ts';

const hasClass = (node: Node): boolean => (node.get('type') ?? node.get('type_func')) !== undefined;

/** A file's top-level objects, if it is ClutterScript: a list, one object, or an object that only wraps others. */
export function clutterScriptObjects(root: Node): readonly Node[] | undefined {
  if (root.items) return root.items;
  if (root.get('version') ?? root.get('actors')) return undefined;
  if (hasClass(root)) return [root];
  return root.children.length > 0 && root.children.every(hasClass) ? root.children : undefined;
}

/** Turns ClutterScript into a JSON scene whose nodes still point into the ClutterScript. */
export function translateClutterScript(root: Node, problems: Problems, warn: (message: string) => void): Node {
  const translator = new Translator(root, clutterClasses, problems, warn);
  const topLevel = clutterScriptObjects(root) ?? [];
  const ofKind = (kind: string): Node[] => topLevel.filter((node) => translator.classOf(node)?.kind === kind);

  const [stageNode, ...otherStages] = ofKind('stage');
  for (const other of otherStages) problems.report(other, 'is a second ClutterStage, expected one (split the file)');
  const { width, height, children, ...stageDraft }: Draft = stageNode ? translator.draft(stageNode) : stage.initial;

  // An actor that no stage holds is never painted, but transitions and clones may still name it.
  const loose = ofKind('actor')
    .filter((node) => !translator.isChild(node))
    .map((node) => node.derive({ ...translator.draft(node), ...(stageNode && { visible: false }) }));
  for (const node of ofKind('animation')) translator.object(node, 'animation');
  const unreached = ofKind('actor').find((node) => !translator.isTranslated(node));
  if (unreached && problems.isEmpty) problems.report(unreached, 'is its own ancestor, or a child of such an actor');
  if (!problems.isEmpty) translator.excuseLostObjects();

  return root.derive({
    version: 1,
    width,
    height,
    stage: (stageNode ?? root).derive(stageDraft),
    actors: [...(Array.isArray(children) ? children : []), ...loose, ...translator.offstage],
    animations: translator.animations,
  });
}
