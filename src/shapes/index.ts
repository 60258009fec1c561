export type { ColorStop, Fill, FillInput, Gradient } from './gradient.ts';
