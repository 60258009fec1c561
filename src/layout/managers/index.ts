export type { Orientation } from './axis.ts';
export { BoxLayout } from './box-layout.ts';
export { FlowLayout } from './flow-layout.ts';
export type { GridArea, GridSide, GridSpan } from './grid-cells.ts';
export { GridLayout } from './grid-layout.ts';
