import type { Item } from '../../src/paint/display-list.ts';
import type { Assets } from '../assets/assets.ts';

/** For each file that a list names, a key to its content. Text needs none: a layout's key stands for its fonts. */
export type Sources = ReadonlyMap<string, string>;

/** The files that `items` show, added to `found`. */
export function sourcesOf(items: readonly Item[], assets: Assets, found = new Map<string, string>()): Sources {
  for (const item of items) {
    if (item.kind === 'image' && typeof item.source === 'string') {
      found.set(`image ${item.source}`, assets.image(item.source).key);
    } else if (item.kind === 'video') {
      found.set(`video ${item.source}`, assets.clips.clip(item.source).file.key);
    } else if (item.kind === 'group' || item.kind === 'filter') {
      sourcesOf(item.items, assets, found);
      if (item.kind === 'filter' && item.filter.kind === 'mask') sourcesOf(item.filter.items, assets, found);
    }
  }
  return found;
}

/** Whether each of the old files is still there and the same, so that the old items can be measured with the new assets. */
export const keepsAll = (before: Sources, after: Sources): boolean =>
  [...before].every(([name, key]) => after.get(name) === key);
