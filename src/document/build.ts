import type { Actor } from '../actors/actor.ts';
import type { Stage } from '../actors/stage.ts';
import { sequence } from '../script/flow.ts';
import type { Step } from '../script/step.ts';
import { boolean } from '../values/types.ts';
import { MAX_ACTOR_DEPTH, MAX_ACTORS } from './limits.ts';
import { Loader, type SceneFile } from './loader.ts';
import type { Node } from './node.ts';
import type { Problems } from './problems.ts';
import { readSteps } from './script.ts';
import { startOf } from './steps/play.ts';
import { actorTypes, animationTypes, objectTypes } from './vocabulary.ts';

/** The keys of a JSON scene that `buildScene` reads. Parameters may be used under them. */
export const BODY_KEYS = ['background', 'stage', 'actors', 'animations', 'script'];

type Made = [actor: Actor, node: Node];

/**
 * Puts a scene's actors on the stage and builds its animations, in the current scope. If it reports no problem, the
 * function that it returns sets them going, and gives the script.
 */
export function buildScene(body: Node, stage: Stage, problems: Problems, file?: SceneFile): () => Step {
  const loader = new Loader(problems, objectTypes, stage, file);
  const stageNode = body.get('stage') ?? body.derive({});
  const actors: Made[] = [];
  addActors(body.get('actors'), stage, 1, actors, loader);
  const animations = loader.list(body.get('animations'), 'animations');
  for (const node of animations) declareAnimation(node, loader);
  loader.declareObjects(body);
  loader.ids.declare(stageNode, () => stage, stageNode.get('id') ?? defaultStageId(stageNode, loader));

  loader.assign(stage, body.derive({ background: body.get('background') }));
  loader.assign(stage, stageNode);
  for (const [actor, node] of actors) loader.assign(actor, node, ['type', 'children']);
  const starts = animations.map((node) => readAutoplay(node, loader));
  const steps = readSteps(body.get('script'), loader);

  return () => {
    for (const start of starts) start?.();
    return sequence(steps);
  };
}

const defaultStageId = (node: Node, { ids }: Loader): Node | undefined =>
  ids.has('stage') ? undefined : node.derive('stage');

function addActors(
  list: Node | undefined,
  parent: Actor | undefined,
  depth: number,
  made: Made[],
  loader: Loader,
): void {
  const { problems, ids } = loader;
  for (const node of loader.list(list, 'actors')) {
    if (depth > MAX_ACTOR_DEPTH || made.length === MAX_ACTORS) {
      const limit = depth > MAX_ACTOR_DEPTH ? `${MAX_ACTOR_DEPTH} levels of actors` : `${MAX_ACTORS} actors`;
      problems.report(node, `is one too many, expected at most ${limit}`);
      problems.throwIfAny();
    }
    const type = loader.typeOf(node, actorTypes, 'a type of actor');
    const actor = type && new type();
    ids.declare(node, () => actor);
    if (actor) {
      actor.whereWritten = problems.locator(node);
      // Built at once, so that suggestions for a misspelt id can offer it.
      ids.objectOf(node);
      parent?.add(actor);
      made.push([actor, node]);
    }
    addActors(node.get('children'), actor, depth + 1, made, loader);
  }
}

function declareAnimation(node: Node, loader: Loader): void {
  const build = loader.typeOf(node, animationTypes, 'a type of animation');
  const options = node.without('type', 'id', 'autoplay');
  loader.ids.declare(node, () => loader.problems.attempt(node, () => build?.(options, loader)));
}

/** Builds an animation, and gives what starts it if it plays by itself. */
function readAutoplay(node: Node, loader: Loader): (() => void) | undefined {
  const animation = node.members && loader.ids.objectOf(node);
  const autoplay = node.get('autoplay');
  return autoplay && !loader.input(autoplay, boolean) ? undefined : () => void startOf(animation)?.();
}
