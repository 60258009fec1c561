export { Captions } from './captions.ts';
