import { isDeepStrictEqual } from 'node:util';
import { readsBackdrop } from '../../src/compositing/blend-mode.ts';
import type { DisplayList, GroupItem, Item } from '../../src/paint/display-list.ts';
import { clamp } from '../../src/values/geometry.ts';
import { areaOf, type Bounds } from './bounds.ts';
import { Region } from './region.ts';

const MAX_BLOCKS = 8;
/** Each block goes through all the items, so a long list gets fewer: items times blocks stays under this. */
const MAX_VISITS = 4000;
/** Beyond this share of the output, repainting all of it is as quick. */
const MAX_SHARE = 0.7;

/**
 * The blocks of `output` outside which two lists give the same pixels, or nothing if all of it is best repainted.
 * `extentOf` gives the pixels that an item may touch.
 */
export function damageBetween(
  before: DisplayList,
  after: DisplayList,
  output: Bounds,
  extentOf: (item: Item) => Bounds,
): Bounds[] | undefined {
  if (before.width !== after.width || before.height !== after.height) return undefined;
  if (!isDeepStrictEqual(before.background, after.background)) return undefined;
  const shown = [...ungrouped(after.items)];
  const region = new Region(output, clamp(Math.floor(MAX_VISITS / shown.length), 1, MAX_BLOCKS));
  const isTooLarge = (): boolean => region.area > MAX_SHARE * areaOf(output);
  for (const item of differences(before.items, after.items)) {
    region.add(extentOf(item));
    if (isTooLarge()) return undefined;
  }
  // A filter may need all of its picture for any part of its result, which is too dear to make for block after block.
  for (const item of shown) if (item.kind === 'filter' && region.blocks.length > 1) region.joinOver(extentOf(item));
  return isTooLarge() ? undefined : region.blocks;
}

function* ungrouped(items: readonly Item[]): Generator<Item> {
  for (const item of items) {
    if (item.kind === 'group') yield* ungrouped(item.items);
    else yield item;
  }
}

/**
 * The items of both lists that have no equal in the other. Any pairing that keeps the order is right: a pixel that
 * none of these touches is painted by the same items in the same order. A filter counts as one item.
 */
function* differences(before: readonly Item[], after: readonly Item[]): Generator<Item> {
  let [oldEnd, newEnd] = [before.length, after.length];
  // Pairing from the end as well keeps an item that comes or goes from displacing all that follow.
  while (oldEnd !== newEnd && oldEnd > 0 && newEnd > 0 && isDeepStrictEqual(before[oldEnd - 1], after[newEnd - 1])) {
    oldEnd--;
    newEnd--;
  }
  const paired = Math.min(oldEnd, newEnd);
  for (let i = 0; i < paired; i++) {
    const [old, fresh] = [before[i], after[i]];
    if (old.kind === 'group' && fresh.kind === 'group' && composeAlike(old, fresh)) {
      yield* differences(old.items, fresh.items);
    } else if (!isDeepStrictEqual(old, fresh)) {
      yield* [old, fresh];
    }
  }
  yield* before.slice(paired, oldEnd);
  yield* after.slice(paired, newEnd);
}

/** A clipped group that holds a blend is composed in another way, which rounds differently all over it. */
const composeAlike = (a: GroupItem, b: GroupItem): boolean =>
  a.opacity === b.opacity && isDeepStrictEqual(a.clip, b.clip) && !(a.clip && (readsBackdrop(a) || readsBackdrop(b)));
