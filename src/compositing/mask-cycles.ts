import type { Actor } from '../actors/actor.ts';
import { Clone } from '../actors/clone.ts';
import { InputError } from '../errors/errors.ts';
import { isMask, maskOf } from './mask-property.ts';

/** Masks within masks multiply, so one may take only this many actors to paint. */
const MAX_ACTORS = 200_000;
const MAX_DEPTH = 64;

type Link = readonly [verb: 'is masked by' | 'shows' | 'holds', actor: Actor];

/** The other actors that painting this one paints. */
function linksOf(actor: Actor): Link[] {
  const links = actor.children.filter((child) => !isMask(child)).map((child): Link => ['holds', child]);
  const mask = maskOf(actor);
  if (mask) links.push(['is masked by', mask]);
  if (actor instanceof Clone && actor.shown) links.push(['shows', actor.shown]);
  return links;
}

/** Refuses a mask whose painting would never end. The error for a cycle names each step of the way round. */
export function checkMask(mask: Actor): void {
  const costs = new Map<Actor, number>();
  const path: Link[] = [];
  const refuse = (predicate: string): never => {
    throw new InputError(`the mask ${mask} ${predicate} (use fewer levels of masks and clones)`).locate(
      mask.whereWritten?.(),
    );
  };
  const costOf = (link: Link, depth: number): number => {
    const [, actor] = link;
    let cost = costs.get(actor);
    if (cost !== undefined) return cost;
    const start = path.findIndex(([, earlier]) => earlier === actor);
    if (start >= 0) throw cycleError(actor, [...path.slice(start + 1), link]);
    if (depth > MAX_DEPTH) refuse(`has masks and clones more than ${MAX_DEPTH} deep`);
    path.push(link);
    cost = linksOf(actor).reduce((sum, next) => sum + costOf(next, next[0] === 'holds' ? depth : depth + 1), 1);
    path.pop();
    if (cost > MAX_ACTORS) refuse(`takes more than ${MAX_ACTORS} actors to paint`);
    costs.set(actor, cost);
    return cost;
  };
  costOf(['holds', mask], 0);
}

function cycleError(first: Actor, links: readonly Link[]): InputError {
  const steps = links.map(([verb, actor]) => `${verb} ${actor}`).join(', which ');
  return new InputError(
    `a cycle of masks or clones: ${first} ${steps} (no actor can be painted with itself: remove one link)`,
  ).locate(first.whereWritten?.());
}
