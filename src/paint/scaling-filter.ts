import { choice } from '../values/types.ts';

export const scalingFilter = choice('nearest', 'linear', 'trilinear');

/** How an image is read between its pixels. `trilinear` differs from `linear` only in a shrunk image. */
export type ScalingFilter = NonNullable<typeof scalingFilter.$input>;
