import { Lottie } from '../../media/lottie.ts';
import type { Topic } from '../topic.ts';

export const media: Topic = { actors: { lottie: Lottie } };
