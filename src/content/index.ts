export { Clone } from '../actors/clone.ts';
export type { Painter } from '../paint/painter.ts';
export { withProperties, type PropertyClass, type WithProperties } from '../properties/with-properties.ts';
export type { ValueType } from '../values/value-type.ts';
export { CanvasContent } from './canvas-content.ts';
export type { CanvasContext } from './canvas-context.ts';
export type { Content } from './content.ts';
export { ImageContent } from './image-content.ts';
export * as types from './types.ts';
