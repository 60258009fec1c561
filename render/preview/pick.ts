import type { Actor } from '../../src/actors/actor.ts';
import { toHomography } from '../../src/actors/perspective.ts';
import type { Stage } from '../../src/actors/stage.ts';
import { kindOf } from '../../src/scene/track-recorder.ts';
import { project } from '../../src/values/homography.ts';
import type { Where } from './messages.ts';
import type { Picked } from './protocol.ts';

/** The topmost actor at a point of a synced stage, reactive or not; null where there is only the stage. */
export function pickActor(stage: Stage, where: Where): Picked | null {
  const actor = 'key' in where ? actorWithKey(stage, where.key) : stage.pick(where, 'all');
  if (!actor || actor === stage) return null;
  const line: Actor[] = [];
  for (let at: Actor | null = actor; at; at = at.parent) line.unshift(at);
  const parent = line
    .slice(0, -1)
    .reduce((outer, { placement }) => placement.handedDown(placement.within(outer)), stage.camera);
  const plane = toHomography(actor.placement.within(parent));
  const { width, height } = actor.layoutNode.box;
  const corner = (across: number, down: number): number[] => Object.values(project(plane, across, down));
  const box = { x: actor.x, y: actor.y, width, height };
  const properties: Record<string, unknown> = { ...box };
  for (const name in actor.values) {
    const value: unknown = Reflect.get(actor.values, name);
    if (isData(value)) properties[name] = value;
  }
  const { id } = actor.values;
  const indices = line.slice(1).map((each, depth) => line[depth].children.indexOf(each));
  return {
    key: id && stage.find(id) === actor ? `#${id}` : indices.join('/'),
    id,
    type: kindOf(actor),
    quad: [corner(0, 0), corner(width, 0), corner(width, height), corner(0, height)].flat(),
    path: line.map((each) => each.values.id ?? kindOf(each)),
    properties: { ...properties, ...box },
  };
}

function actorWithKey(stage: Stage, key: string): Actor | undefined {
  if (key.startsWith('#')) return stage.find(key.slice(1));
  return key.split('/').reduce<Actor | undefined>((parent, index) => parent?.children[Number(index)], stage);
}

/** Anything deeper may lead back into the tree. */
const isData = (value: unknown): boolean =>
  typeof value !== 'function' &&
  (Object(value) !== value || Object.values(value as object).every((part) => Object(part) !== part));
