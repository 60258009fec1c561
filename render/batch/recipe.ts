import { createHash } from 'node:crypto';
import { relative } from 'node:path';
import { version } from '../package.ts';
import type { SceneSource } from '../scenes/source.ts';
import type { RowJob } from './row-runner.ts';

const digest = (data: unknown): string => createHash('sha256').update(JSON.stringify(data)).digest('base64url');

const inOrder = (record: object): unknown[] =>
  Object.entries(record)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));

/**
 * Makes digests of all that decides a row's output, assets aside: the engine, the scene with its imports, the options
 * and the parameters. Paths count as seen from `folder`, so a project can move. A scene object has no content to digest.
 */
export function recipesFor(source: SceneSource, folder: string): ((job: RowJob) => string) | undefined {
  if (source.kind === 'object') return undefined;
  const content = source.kind === 'module' ? source.bundle.code : { ...source, name: 0, files: 0, baseDir: 0 };
  const scene = digest([version, content, relative(folder, source.baseDir)]);
  return ({ options }) =>
    digest([scene, inOrder({ ...options, output: undefined, params: inOrder(options.params ?? {}) })]);
}
