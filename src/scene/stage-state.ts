import { Actor } from '../actors/actor.ts';
import type { Stage } from '../actors/stage.ts';
import { PropertyObject } from '../properties/property-object.ts';
import type { PropertyClass } from '../properties/with-properties.ts';
import { abridge, summarise, type Summary } from './value-summary.ts';

/** Each shown actor's box and its properties that are not at their defaults. It is plain data of bounded size. */
export interface StageState {
  /** By id, or else by place in the tree, as in `card/Text[1]`. Later bearers of one name become `name#2` and so on. */
  readonly actors: Readonly<Record<string, Readonly<Record<string, Summary>>>>;
  /** Set when there were too many actors to keep them all. */
  readonly isPartial?: boolean;
}

/** Of JSON, before compression. */
const MAX_CHARACTERS = 256 * 1024;
const MAX_ATTACHMENT_DEPTH = 3;

const classOf = (object: PropertyObject): PropertyClass => object.constructor as unknown as PropertyClass;
const isAttachment = (value: unknown): value is PropertyObject =>
  value instanceof PropertyObject && !(value instanceof Actor);

/** The values that are not defaults. Those of an attachment are listed under it, as in `effects[0].radius`. */
function* settingsOf(object: PropertyObject, prefix = '', depth = 0): Generator<[string, Summary]> {
  const { defaults } = classOf(object);
  for (const [name, value] of Object.entries(object.values)) {
    if (name === 'id' || value === defaults[name]) continue;
    const summary = summarise(value);
    if (summary !== summarise(defaults[name])) yield [prefix + name, summary];
    if (depth === MAX_ATTACHMENT_DEPTH) continue;
    if (isAttachment(value)) yield* settingsOf(value, `${prefix}${name}.`, depth + 1);
    if (!Array.isArray(value)) continue;
    for (const [index, item] of value.entries())
      if (isAttachment(item)) yield* settingsOf(item, `${prefix}${name}[${index}].`, depth + 1);
  }
}

/** The state of a scene that is synced. */
export function captureState(stage: Stage): StageState {
  const actors = new Map<string, Record<string, Summary>>();
  const bearers = new Map<string, number>();
  let room = MAX_CHARACTERS;
  const visit = (actor: Actor, place: string): void => {
    if (room < 0 || !actor.values.visible) return;
    const label = abridge(actor.values.id ?? place);
    const count = (bearers.get(label) ?? 0) + 1;
    bearers.set(label, count);
    const name = count === 1 ? label : `${label}#${count}`;
    const { x, y, width, height } = actor.layoutNode.box;
    // The box comes last, since where the layout put an actor matters more than where it asked to be.
    const box = Object.entries({ x, y, width, height }).map(([side, value]) => [side, summarise(value)] as const);
    const values = Object.fromEntries([...settingsOf(actor), ...box]);
    room -= JSON.stringify([name, values]).length;
    if (room >= 0) actors.set(name, values);
    actor.children.forEach((child, index) => visit(child, `${name}/${classOf(child).typeName}[${index}]`));
  };
  visit(stage, 'stage');
  return { actors: Object.fromEntries(actors), ...(room < 0 && { isPartial: true }) };
}
