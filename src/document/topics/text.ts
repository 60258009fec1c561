import { Counter } from '../../text/counter.ts';
import { readEaseParts, readReveal, readTypewrite } from '../steps/text.ts';
import type { Topic } from '../topic.ts';

export const text: Topic = {
  actors: { counter: Counter },
  steps: {
    reveal: readReveal('reveal'),
    conceal: readReveal('conceal'),
    typewrite: readTypewrite,
    easeParts: readEaseParts,
  },
};
