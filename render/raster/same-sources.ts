import type { Item } from '../../src/paint/display-list.ts';
import type { Assets } from '../assets/assets.ts';

/** Some items, and the assets that their names refer to. */
export interface Sourced {
  readonly items: readonly Item[];
  readonly assets: Assets;
}

/**
 * Whether each file that `before` shows is also shown by `after`, with the same content, so that equal items look the
 * same in both. Text needs no check, since a layout's key already stands for its fonts.
 */
export function sameSources(before: Sourced, after: Sourced): boolean {
  if (before.assets === after.assets) return true;
  const now = new Map(sourcesOf(after));
  return [...sourcesOf(before)].every(([name, key]) => now.get(name) === key);
}

function* sourcesOf({ items, assets }: Sourced): Generator<[name: string, key: string]> {
  for (const item of items) {
    if (item.kind === 'image' && typeof item.source === 'string') {
      yield [`image ${item.source}`, assets.image(item.source).key];
    }
    if (item.kind === 'video') yield [`video ${item.source}`, assets.clips.clip(item.source).file.key];
    if ('items' in item) yield* sourcesOf({ items: item.items, assets });
    if (item.kind === 'filter' && item.filter.kind === 'mask') yield* sourcesOf({ items: item.filter.items, assets });
  }
}
