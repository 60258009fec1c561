export type { PathNode } from './node.ts';
export type { PathPosition, PathSink } from './outline.ts';
export { Path, type PathInput } from './path.ts';
export { PathConstraint } from './path-constraint.ts';
