import type { Painter, PictureStyle } from '../paint/painter.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Rect, Size } from '../values/geometry.ts';
import { nullable, size } from '../values/types.ts';
import type { ValueType } from '../values/value-type.ts';
import type { Draw } from './canvas-context.ts';
import { Content } from './content.ts';

const callback: ValueType<Draw> = {
  name: 'function',
  expected: 'a function that draws on the context that it is given',
  schema: { not: {} },
  read: (input) => (typeof input === 'function' ? (input as Draw) : undefined),
};

/** Content drawn with Canvas 2D. It is sharp at any scale, and follows whatever animated values its callback reads. */
export class CanvasContent extends withProperties(Content, 'CanvasContent', {
  draw: { type: nullable(callback), default: null, doc: 'Draws it afresh for each frame. It must change nothing.' },
  size: {
    type: nullable(size),
    default: null,
    affects: 'layout',
    doc: 'The size to draw at. Null is that of each actor that shows it.',
  },
}) {
  /** @internal */
  override measure(): Size | null {
    return this.values.size;
  }

  /** @internal */
  override paint(painter: Painter, rect: Rect, style: PictureStyle, size: Size): void {
    const { draw } = this.values;
    if (draw) painter.canvas(draw, rect, { ...style, size });
  }
}
