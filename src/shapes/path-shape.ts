import type { Path } from '../path/path.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Rect, Size } from '../values/geometry.ts';
import { choice, nullable, rect, type RectInput } from '../values/types.ts';
import type { ValueType } from '../values/value-type.ts';
import { morphingPath } from './morph.ts';
import { mapRuns, runsOf } from './runs.ts';
import { extentOf, Shape } from './shape.ts';
import type { Run } from './shape-item.ts';

const viewBox: ValueType<Rect, RectInput | string> = {
  ...rect,
  expected: `"x y width height", ${rect.expected}, with a width and a height above 0`,
  schema: { anyOf: [{ type: 'string' }, rect.schema] },
  read(input) {
    const box = rect.read(typeof input === 'string' ? input.match(/[^\s,]+/g)?.map(Number) : input);
    return box && box.width > 0 && box.height > 0 ? box : undefined;
  },
};

export interface PathShape {
  get path(): Path;
  set path(value: Path | string);
}

/** Any SVG path. Easing `path` morphs it. */
export class PathShape extends withProperties(Shape, 'PathShape', {
  path: { type: morphingPath, default: '', affects: 'layout', doc: 'The outline: SVG path data, or a Path.' },
  viewBox: {
    type: nullable(viewBox),
    default: null,
    affects: 'layout',
    doc: "The part of the path's plane that is fitted to the box. Strokes and dashes are not scaled with it.",
  },
  fit: {
    type: choice('contain', 'fill'),
    default: 'contain',
    doc: 'Whether the view box keeps its shape, or is stretched.',
  },
}) {
  #watched: { path?: Path; stop?: () => void } = {};

  override measureContent(width: number | null, height: number | null): Size {
    const { path, viewBox } = this.values;
    if (!viewBox) {
      this.#watch(path);
      return extentOf(runsOf(path.outline));
    }
    const scale = width !== null ? width / viewBox.width : height !== null ? height / viewBox.height : 1;
    return { width: viewBox.width * scale, height: viewBox.height * scale };
  }

  /** @internal */
  protected get fitsBox(): boolean {
    return this.values.viewBox !== null;
  }

  /** @internal */
  protected override get basis(): unknown {
    return this.values.path.outline;
  }

  /** @internal */
  protected trace({ width, height }: Size): Run[] {
    const { path, viewBox, fit } = this.values;
    const runs = runsOf(path.outline);
    if (!viewBox) return runs;
    const stretch = [width / viewBox.width, height / viewBox.height];
    const [scaleX, scaleY] = fit === 'fill' ? stretch : stretch.fill(Math.min(...stretch));
    return mapRuns(runs, ({ x, y }) => ({
      x: width / 2 + (x - viewBox.x - viewBox.width / 2) * scaleX,
      y: height / 2 + (y - viewBox.y - viewBox.height / 2) * scaleY,
    }));
  }

  #watch(path: Path): void {
    if (path === this.#watched.path) return;
    this.#watched.stop?.();
    this.#watched = { path, stop: path.watch(() => this.layoutNode.invalidate()) };
  }
}
