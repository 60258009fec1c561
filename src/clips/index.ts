export { Audio } from './audio.ts';
export { Video } from './video.ts';
