export { Alpha, type AlphaOptions } from './alpha.ts';
export type { Wave } from './waves.ts';
