import { checkStill } from '../jobs/still.ts';
import { checkEncoder, chooseFormat } from '../output/formats.ts';
import { wantsStills } from './options.ts';
import type { RowJob } from './row-runner.ts';

/** Throws now what every row would throw: the output's format must take the options, and have its encoder. */
export async function checkJob({ options, optionPrefix }: RowJob): Promise<void> {
  if (wantsStills(options)) checkStill(options, { optionPrefix, paramTexts: {} });
  else await checkEncoder(chooseFormat(options.output, options));
}
