import { Actor } from '../actors/actor.ts';
import { InputError } from '../errors/errors.ts';
import type { Painter } from '../paint/painter.ts';
import type { StoredProperty } from '../properties/property.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Rect, Size } from '../values/geometry.ts';
import { choice, fraction, length, number, numberIn } from '../values/types.ts';
import { fillType } from './fill-type.ts';
import { isVisible, type Fill, type FillInput } from './gradient.ts';
import { inkOf } from './ink.ts';
import { dashList } from './list-types.ts';
import { boundsOf } from './runs.ts';
import type { Figure, Run } from './shape-item.ts';
import { strokeFigure } from './stroke.ts';

const PROPERTIES = {
  fill: { type: fillType, default: 'transparent', doc: 'The colour or gradient inside.' },
  fillRule: { type: choice('nonzero', 'evenodd'), default: 'nonzero', doc: 'What counts as inside, as in SVG.' },
  stroke: { type: fillType, default: 'transparent', doc: 'The colour or gradient of the outline.' },
  strokeWidth: { type: length, default: 2, doc: 'The width of the stroke, which is centred on the outline.' },
  strokeCap: { type: choice('butt', 'round', 'square'), default: 'butt', doc: 'How a stroke or a dash ends.' },
  strokeJoin: { type: choice('miter', 'round', 'bevel'), default: 'miter', doc: 'How a stroke turns a corner.' },
  miterLimit: { type: numberIn(1), default: 4, doc: 'A mitre longer than this many stroke widths is bevelled.' },
  dash: { type: dashList, default: [], doc: 'The lengths of dashes and gaps, in turn.' },
  dashOffset: { type: number, default: 0, doc: 'How far into the dashes the stroke starts.' },
  trimStart: { type: fraction, default: 0, doc: "Where the stroke starts, as a share of the outline's length." },
  trimEnd: { type: fraction, default: 1, doc: 'Where the stroke ends. Easing it from 0 draws the shape on.' },
  trimOffset: { type: number, default: 0, doc: 'Moves both ends along the outline. 1 is once round.' },
  trimMode: {
    type: choice('sequential', 'parallel'),
    default: 'sequential',
    doc: 'Whether contours are trimmed as one line, or each by itself.',
  },
} as const;

export interface Shape {
  get fill(): Fill;
  set fill(value: FillInput);
  get stroke(): Fill;
  set stroke(value: FillInput);
}

/** A shape's geometry in a box of some size. */
interface Traced {
  readonly size: Size;
  readonly basis: unknown;
  readonly inside: Figure;
  stroke?: Figure;
}

/** What ellipses, lines, polygons and paths share: a fill, and a stroke that can be dashed and trimmed. */
export abstract class Shape extends withProperties(Actor, 'Shape', PROPERTIES) {
  /** Kept so that a shape that only moves or changes colour gives the very same figures. */
  #traced: Traced | undefined;

  /** @internal The outline, in a box of this size. */
  protected abstract trace(size: Size): readonly Run[];

  /** @internal Whether the outline is fitted to the box. If so, gradients span the box, and otherwise the outline. */
  protected abstract get fitsBox(): boolean;

  /** @internal Anything besides properties that the outline depends on. */
  protected get basis(): unknown {
    return null;
  }

  override paintContent(painter: Painter, size: Size): void {
    const { values } = this;
    const traced = this.#trace(size);
    const area = this.fitsBox ? { x: 0, y: 0, width: size.width, height: size.height } : traced.inside.bounds;
    if (isVisible(values.fill)) this.paintInside(painter, traced.inside, area);
    if (values.strokeWidth === 0 || !isVisible(values.stroke)) return;
    paintFigure(painter, (traced.stroke ??= strokeFigure(traced.inside.runs, values)), values.stroke, area);
  }

  /** @internal */
  protected paintInside(painter: Painter, inside: Figure, area: Rect): void {
    paintFigure(painter, inside, this.values.fill, area);
  }

  /** @internal */
  protected override changed(property: StoredProperty): void {
    super.changed(property);
    const { name } = property;
    // The base constructor gets here before this class has its fields.
    if (!(#traced in this) || !this.#traced || Actor.properties.has(name) || name === 'fill' || name === 'stroke')
      return;
    if (Object.hasOwn(PROPERTIES, name) && name !== 'fillRule') this.#traced.stroke = undefined;
    else this.#traced = undefined;
  }

  #trace({ width, height }: Size): Traced {
    const { basis } = this;
    const last = this.#traced;
    if (last && last.basis === basis && (!this.fitsBox || (last.size.width === width && last.size.height === height)))
      return last;
    const size = { width, height };
    const runs = this.fitsBox && (width === 0 || height === 0) ? [] : this.trace(size);
    return (this.#traced = { size, basis, inside: { runs, style: this.values.fillRule, bounds: boundsOf(runs) } });
  }
}

function paintFigure(painter: Painter, figure: Figure, fill: Fill, area: Rect): void {
  const { x, y, width, height } = figure.bounds;
  if (figure.runs.length === 0 || width === 0 || height === 0) return;
  if (!Number.isFinite(x + y + width + height))
    throw new InputError('its outline is too large to compute with (check its points and its strokeWidth)');
  painter.add((matrix, opacity) => ({ kind: 'shape', matrix, opacity, figure, ...inkOf(fill, area) }));
}

/** The size of a box that reaches from the origin to the far sides of an outline. */
export function extentOf(runs: readonly Run[]): Size {
  const { x, y, width, height } = boundsOf(runs);
  return { width: Math.max(0, x + width), height: Math.max(0, y + height) };
}
