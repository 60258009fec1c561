import { realpathSync, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

/** In order of precedence, where two files have one name. */
const EXTENSIONS = ['.ts', '.mts', '.js', '.mjs', '.json', '.lottie'];
const NOT_SCENES = /(^|\/)(package|package-lock|tsconfig)\.json$|\.(d|test|config)\.m?[jt]s$/;

/** Rules out `..` and hidden files, and leaves authors a place for modules and data that are not scenes. */
const isPublic = (part: string): boolean => /^[^._][^\\:\0]*$/.test(part) && !/^[\\:\0]|^node_modules$/i.test(part);

/** The file of the scene with this name, relative to `root`, which is a real path. No name or link leads out of it. */
export function findScene(root: string, name: string): string | undefined {
  if (!name.split('/').every(isPublic)) return undefined;
  return EXTENSIONS.map((extension) => name + extension).find((file) => !NOT_SCENES.test(file) && holds(root, file));
}

/** The name of every file under `root` that could be a scene, in order. Links to folders are not followed. */
export async function listScenes(root: string): Promise<string[]> {
  const names = new Set<string>();
  async function visit(folder: string): Promise<void> {
    for (const entry of await readdir(join(root, folder), { withFileTypes: true }).catch(() => [])) {
      const extension = extname(entry.name);
      if (!isPublic(entry.name)) continue;
      if (entry.isDirectory()) await visit(`${folder}${entry.name}/`);
      else if (EXTENSIONS.includes(extension)) names.add(folder + entry.name.slice(0, -extension.length));
    }
  }
  await visit('');
  return [...names].sort();
}

function holds(root: string, file: string): boolean {
  const path = join(root, file);
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    return realpathSync.native(path).startsWith(join(root, sep));
  } catch {
    // The name is too long, or goes through a file or a loop of links.
    return false;
  }
}
