import { tiled } from '../content/content-box.ts';
import { fitInto, fit } from '../paint/fit.ts';
import type { Painter } from '../paint/painter.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Size } from '../values/geometry.ts';
import { asset, boolean, length, nullable } from '../values/types.ts';
import { Actor } from './actor.ts';

/** A picture from a file. By default it takes the picture's own size. */
export class Image extends withProperties(Actor, 'Image', {
  source: { type: nullable(asset), default: null, affects: 'layout', doc: 'The image file, relative to the scene.' },
  fit: { type: fit, default: 'fill', doc: "How the picture meets a box of another shape, as CSS's `object-fit`." },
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
    const natural = this.scope.host.imageSize(source);
    if (!keepAspectRatio) return natural;
    if (width !== null) return { width, height: (width * natural.height) / natural.width };
    return height === null ? natural : { width: (height * natural.width) / natural.height, height };
  }

  override paintContent(painter: Painter, size: Size): void {
    const { source, fit, radius, contentRepeat, minificationFilter, magnificationFilter } = this.values;
    if (source === null) return;
    const natural = this.scope.host.imageSize(source);
    const { rect, crop } =
      contentRepeat === 'none'
        ? fitInto(natural, size, fit)
        : { rect: { ...size, x: 0, y: 0 }, crop: tiled(natural, size, contentRepeat) };
    painter.image(source, rect, { crop, radius, minificationFilter, magnificationFilter });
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
