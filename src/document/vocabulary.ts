import type { ClutterClass } from './clutter/clutter-class.ts';
import type { ObjectTypes } from './loader.ts';
import type { Topic } from './topic.ts';
import { basics } from './topics/basics.ts';
import { captions } from './topics/captions.ts';
import { choreography } from './topics/choreography.ts';
import { clips } from './topics/clips.ts';
import { compositing } from './topics/compositing.ts';
import { composition } from './topics/composition.ts';
import { input } from './topics/input.ts';
import { layout } from './topics/layout.ts';
import { layoutManagers } from './topics/layout-managers.ts';
import { media } from './topics/media.ts';
import { motion } from './topics/motion.ts';
import { painting } from './topics/painting.ts';
import { shapes } from './topics/shapes.ts';
import { text } from './topics/text.ts';
import { transitions } from './topics/transitions.ts';
import { tree } from './topics/tree.ts';

const TOPICS: readonly Topic[] = [
  basics,
  transitions,
  choreography,
  motion,
  layout,
  layoutManagers,
  painting,
  input,
  tree,
  text,
  shapes,
  media,
  clips,
  captions,
  compositing,
  composition,
];

function joined<Key extends keyof Topic>(key: Key): NonNullable<Topic[Key]> {
  return Object.assign({}, ...TOPICS.map((topic) => topic[key]));
}

function withActorProperties(type: ClutterClass): ClutterClass {
  if (type.kind !== 'actor' && type.kind !== 'stage') return type;
  const finishes = [...TOPICS.map((topic) => topic.finishClutterActor), type.finish];
  return {
    ...type,
    properties: { ...joined('clutterActorProperties'), ...type.properties },
    finish: (...args) => finishes.forEach((finish) => finish?.(...args)),
  };
}

export const actorTypes = joined('actors');
export const animationTypes = joined('animations');
export const stepTypes = joined('steps');

export const objectTypes: ObjectTypes = Object.fromEntries(
  Object.keys(joined('objects')).map((property) => [
    property,
    Object.assign({}, ...TOPICS.map((topic) => topic.objects?.[property])),
  ]),
);

export const clutterClasses: ReadonlyMap<string, ClutterClass> = new Map(
  Object.entries(joined('clutterClasses')).map(([name, type]) => [name, withActorProperties(type)]),
);
