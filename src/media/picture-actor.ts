import { Actor } from '../actors/actor.ts';
import { fit, fitInto, focus } from '../paint/fit.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Rect, Size } from '../values/geometry.ts';
import { asset, boolean, length, nullable } from '../values/types.ts';

/** What Image, Lottie and Video share: a file with a size of its own, fitted into the actor's box. */
export class PictureActor extends withProperties(Actor, 'Picture', {
  source: { type: nullable(asset), default: null, affects: 'layout', doc: 'The file, relative to the scene.' },
  fit: { type: fit, default: 'contain', doc: "How the picture meets a box of another shape, as CSS's `object-fit`." },
  focus: {
    type: focus,
    default: { x: 0.5, y: 0.5 },
    doc: "The point of the picture, in fractions, that meets the same point of the box, as CSS's `object-position`.",
  },
  radius: { type: length, default: 0, doc: 'The radius of the corners.' },
  keepAspectRatio: {
    type: boolean,
    default: true,
    affects: 'layout',
    doc: 'Whether, with only one of width and height set, the other follows in proportion.',
  },
}) {
  override measureContent(width: number | null, height: number | null): Size | null {
    const { source, keepAspectRatio } = this.values;
    if (source === null) return null;
    const natural = this.sizeOf(source);
    if (!keepAspectRatio) return natural;
    if (width !== null) return { width, height: (width * natural.height) / natural.width };
    return height === null ? natural : { width: (height * natural.width) / natural.height, height };
  }

  /** @internal A file's own size. */
  protected sizeOf(source: string): Size {
    return this.scope.host.imageSize(source);
  }

  /** @internal Where the picture goes in a box, and the part of it that shows. */
  protected fitted(source: string, box: Size): { rect: Rect; crop: Rect } {
    return fitInto(this.sizeOf(source), box, this.values.fit, this.values.focus);
  }

  /** @internal */
  override get cornerRadius(): number {
    return this.values.radius;
  }

  /** @internal */
  override get staysInBox(): boolean {
    return true;
  }
}
