import { isScene, type Scene } from '../scene/scene.ts';
import { isRecord, type ValueType } from '../values/value-type.ts';

/** What `defineScene` returned, or the path of a JSON scene. */
export type SceneReference = Scene | string;

export const sceneReference: ValueType<SceneReference> = {
  name: 'scene',
  expected: 'a scene, or the path of a JSON scene',
  schema: { type: 'string' },
  paths: { text: 'scene' },
  read: (input) => (isScene(input) || (typeof input === 'string' && input !== '') ? input : undefined),
};

export const paramValues: ValueType<Readonly<Record<string, unknown>>> = {
  name: 'parameters',
  expected: "an object of values for the scene's parameters",
  schema: { type: 'object' },
  read: (input) => (isRecord(input) ? { ...input } : undefined),
};
