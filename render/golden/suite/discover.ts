import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** A folder that holds a scene, goldens or both. `goldens` maps file names to milliseconds. */
export interface Folder {
  readonly path: string;
  readonly scenes: string[];
  readonly goldens: Map<string, number>;
}

/** Searches `path` and all below it, but for node_modules, hidden folders and links to folders. */
export function discover(path: string): Folder[] {
  const entries = readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  const names = entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
  const scenes = names.filter((name) => /^scene\.(ts|json)$/.test(name));
  const pictures = names.filter((name) => /^at-\d+(\.\d+)?\.png$/.test(name));
  const goldens = new Map(pictures.map((name) => [name, Number(name.slice(3, -4))]));
  const below = entries
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules' && !entry.name.startsWith('.'))
    .flatMap(({ name }) => discover(join(path, name)));
  return scenes.length + goldens.size > 0 ? [{ path, scenes, goldens }, ...below] : below;
}
