import { Ellipse, Line, PathShape, Polygon } from '../../shapes/index.ts';
import type { Topic } from '../topic.ts';

export const shapes: Topic = {
  actors: { ellipse: Ellipse, line: Line, path: PathShape, polygon: Polygon },
};
