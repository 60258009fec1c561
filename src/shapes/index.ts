export { Ellipse } from './ellipse.ts';
export type { ColorStop, Fill, FillInput, Gradient } from './gradient.ts';
export { Line } from './line.ts';
export { PathShape } from './path-shape.ts';
export { Polygon } from './polygon.ts';
export type { Shape } from './shape.ts';
