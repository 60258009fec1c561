export { Lottie } from './lottie.ts';
