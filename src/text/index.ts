export { Counter } from './counter.ts';
export type { RevealOptions, TextPose, TypewriteOptions } from './reveal.ts';
export type { TextSpan } from './spans.ts';
export type { TextPart, TextUnit } from './text-part.ts';
