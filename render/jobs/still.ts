import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import type { Ticks } from '../../src/time/ticks.ts';
import { checkWritable } from '../output/destination.ts';
import { Staging } from '../output/staging.ts';
import { checkOptions, STILL_CHECKS } from './check-options.ts';
import type { Caller, StillOptions } from './options.ts';
import { Take, type JobScene } from './take.ts';
import { formatMs, visitInOrder } from './times.ts';

/** Writes a PNG file for each instant, all or none, and returns their paths in the order of the instants given. */
export async function runStill(scene: JobScene, options: StillOptions, caller: Caller): Promise<string[]> {
  checkOptions(options, STILL_CHECKS, caller);
  const { output, onProgress, signal } = options;
  const times = [options.at].flat();
  checkOutput(output, times.length, `${caller.optionPrefix}output`);
  signal?.throwIfAborted();

  const take = await Take.open(scene, options, caller);
  const instants = await take.resolveAll(times);
  const fileAt = (time: Ticks): string => output.replaceAll('{time}', formatMs(time));
  for (const time of instants) checkWritable(fileAt(time));

  const camera = take.camera();
  const total = new Set(instants).size;
  let done = 0;
  let staging: Staging | undefined;
  try {
    await visitInOrder(instants, async (time) => {
      const png = await camera.shootEncoded(time, 'png');
      if (done === 0) onProgress?.({ done, total });
      staging ??= new Staging(fileAt(time));
      await staging.write(fileAt(time), png);
      done++;
      onProgress?.({ done, total });
      signal?.throwIfAborted();
    });
    staging?.commit();
    return instants.map(fileAt);
  } finally {
    staging?.discard();
    camera.close();
  }
}

function checkOutput(output: string, count: number, place: string): void {
  const found = `${place} is ${quote(output)}`;
  if (!/\.png$/i.test(output)) throw new InputError(`${found}, expected a name that ends in .png`);
  if (count > 1 && !output.includes('{time}')) {
    throw new InputError(`${found} for ${count} times, expected {time} in the name, as in at-{time}.png`);
  }
}
