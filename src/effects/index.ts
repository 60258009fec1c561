export { BlurEffect } from './blur-effect.ts';
export { BrightnessContrastEffect, ColorizeEffect, DesaturateEffect } from './color-effects.ts';
export type { Effect } from './effect.ts';
export { PageTurnEffect } from './page-turn-effect.ts';
export { ShaderEffect } from './shader-effect.ts';
export { ShadowEffect } from './shadow-effect.ts';
