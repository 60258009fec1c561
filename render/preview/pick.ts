import type { Actor } from '../../src/actors/actor.ts';
import { toHomography } from '../../src/actors/perspective.ts';
import type { Stage } from '../../src/actors/stage.ts';
import { project } from '../../src/values/homography.ts';
import type { Picked } from './protocol.ts';

/** The topmost actor at a point of a synced stage, reactive or not; null where there is only the stage. */
export function pickActor(stage: Stage, x: number, y: number): Picked | null {
  const actor = stage.pick({ x, y }, 'all');
  if (actor === stage) return null;
  const line: Actor[] = [];
  for (let at: Actor | null = actor; at; at = at.parent) line.unshift(at);
  const parent = line
    .slice(0, -1)
    .reduce((outer, { placement }) => placement.handedDown(placement.within(outer)), stage.camera);
  const plane = toHomography(actor.placement.within(parent));
  const { width, height } = actor.layoutNode.box;
  const corner = (across: number, down: number): number[] => Object.values(project(plane, across, down));
  const properties: Record<string, unknown> = {};
  for (const name in actor.values) {
    const value: unknown = Reflect.get(actor.values, name);
    if (isData(value)) properties[name] = value;
  }
  return {
    id: actor.values.id,
    type: typeOf(actor),
    quad: [corner(0, 0), corner(width, 0), corner(width, height), corner(0, height)].flat(),
    path: line.map((each) => each.values.id ?? typeOf(each)),
    properties: { ...properties, x: actor.x, y: actor.y, width, height },
  };
}

/** Bundling may put an underscore before a class's name, or a number after it. */
const typeOf = (actor: Actor): string => actor.constructor.name.replace(/^_|\d+$/g, '');

/** Anything deeper may lead back into the tree. */
const isData = (value: unknown): boolean =>
  typeof value !== 'function' &&
  (Object(value) !== value || Object.values(value as object).every((part) => Object(part) !== part));
