export { Clone } from '../actors/clone.ts';
