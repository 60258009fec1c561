import type { Painter, PictureStyle } from '../paint/painter.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Rect, Size } from '../values/geometry.ts';
import { asset, either, nullable } from '../values/types.ts';
import { Content } from './content.ts';
import { pixels } from './pixels.ts';

/** Content from an image file, or from pixels in memory. */
export class ImageContent extends withProperties(Content, 'ImageContent', {
  source: {
    type: nullable(either(asset, pixels)),
    default: null,
    affects: 'layout',
    doc: 'The image file, relative to the scene, or pixels, which are copied when they are set.',
  },
}) {
  /** @internal */
  override measure(): Size | null {
    const { source } = this.values;
    if (typeof source === 'string') return this.scope.host.imageSize(source);
    return source && { width: source.width, height: source.height };
  }

  /** @internal */
  override paint(painter: Painter, rect: Rect, style: PictureStyle): void {
    const { source } = this.values;
    if (source !== null) painter.image(source, rect, style);
  }
}
