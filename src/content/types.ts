// The kinds of value that a custom actor's properties may have, as the `types` namespace.

export { listOf } from '../values/object-types.ts';
export {
  asset,
  boolean,
  choice,
  color,
  fraction,
  integerIn,
  length,
  nullable,
  number,
  numberIn,
  point,
  rect,
  size,
  string,
} from '../values/types.ts';
