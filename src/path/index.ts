export type { PathNode } from './node.ts';
export type { Outline, PathPosition, PathSink } from './outline.ts';
export { Path, type PathInput } from './path.ts';
export { PathConstraint } from './path-constraint.ts';
