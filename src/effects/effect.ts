import { Attachment } from '../actors/attachment.ts';
import type { Filter } from '../paint/filter.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Size } from '../values/geometry.ts';
import type { Matrix } from '../values/matrix.ts';
import { boolean } from '../values/types.ts';

/** Changes the picture of an actor and all below it. An actor with an enabled effect fades as one picture. */
export class Effect extends withProperties(Attachment, 'Effect', {
  enabled: { type: boolean, default: true, doc: 'Whether it is applied.' },
}) {
  /** @internal What it does to an actor of this size under this matrix; null when it would change nothing. */
  filter(_size: Size, _matrix: Matrix): Filter | null {
    return null;
  }
}
