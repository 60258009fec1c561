import type { Actor } from '../actors/actor.ts';
import { IDENTITY, multiply, type Matrix } from '../values/matrix.ts';

/**
 * The matrix of a mask, given the one that the masked actor is being painted under, which may be a clone's. A mask in
 * the same tree stays where it is in that tree; any other stands in the masked actor, as a child would. Null if the
 * masked actor has been flattened to nothing.
 */
export function placeMask(mask: Actor, masked: Actor, matrix: Matrix): Matrix | null {
  let shared: Actor | null = masked;
  while (shared && !shared.contains(mask)) shared = shared.parent;
  if (!shared || shared === masked) return descend(shared, masked.placement.handedDown(matrix), mask);
  const back = invert(descend(shared, IDENTITY, masked));
  return back && descend(shared, multiply(matrix, back), mask);
}

/** An actor's matrix, given the one that an ancestor hands down. With no ancestor, that is what its root stands in. */
function descend(ancestor: Actor | null, handedDown: Matrix, actor: Actor): Matrix {
  if (actor === ancestor) return handedDown;
  const { parent, placement } = actor;
  if (!parent || parent === ancestor) return placement.within(handedDown);
  return placement.within(parent.placement.handedDown(descend(ancestor, handedDown, parent)));
}

/** By Gauss-Jordan elimination, in doubles. */
function invert(matrix: Matrix): Matrix | null {
  const rows = [0, 4, 8, 12].map((at) => [...matrix.slice(at, at + 4), ...IDENTITY.slice(at, at + 4)]);
  for (let i = 0; i < 4; i++) {
    const best = rows.slice(i).reduce((a, b) => (Math.abs(b[i]) > Math.abs(a[i]) ? b : a));
    if (best[i] === 0) return null;
    rows[rows.indexOf(best)] = rows[i];
    const pivot = best.map((value) => value / best[i]);
    rows.forEach((row, j) => (rows[j] = j === i ? pivot : row.map((value, k) => value - row[i] * pivot[k])));
  }
  return rows.flatMap((row) => row.slice(4));
}
