export type { BlendMode } from './blend-mode.ts';
export type { MotionBlur } from './motion-blur.ts';
