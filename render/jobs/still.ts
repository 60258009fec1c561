import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import type { Ticks } from '../../src/time/ticks.ts';
import { checkWritable } from '../output/destination.ts';
import { Staging, writeWhole } from '../output/staging.ts';
import { checkStillFormat, checkStillSize, encodeStill, stillFormatOf, type StillFormat } from '../output/stills.ts';
import { checkOptions, STILL_CHECKS } from './check-options.ts';
import type { Caller } from './caller.ts';
import type { StillOptions } from './options.ts';
import { Take, type JobScene } from './take.ts';
import { formatMs, visitInOrder } from './times.ts';

/** Writes a file for each instant, all or none, and returns their paths in the order given. Or writes one contact sheet. */
export async function runStill(scene: JobScene, options: StillOptions, caller: Caller): Promise<string[]> {
  const format = checkStill(options, caller);
  options.signal?.throwIfAborted();
  const take = await Take.open(scene, options, caller);
  return (options.sheet ? writeSheet : writeStills)(take, options, format);
}

/** Checks all that can be checked without the scene or the disk, and gives the format. */
export function checkStill(options: StillOptions, caller: Caller): StillFormat {
  checkOptions(options, STILL_CHECKS, caller);
  const format = stillFormatOf(options.output, `${caller.optionPrefix}output`);
  checkStillFormat(format, options);
  if (!options.sheet) checkSeparateFiles(options, caller);
  return format;
}

async function writeSheet(take: Take, options: StillOptions, format: StillFormat): Promise<string[]> {
  const { output, quality, onProgress, signal } = options;
  checkWritable(output);
  const { drawContactSheet } = await import('./contact-sheet.ts');
  const sheet = await drawContactSheet(take, options, () => signal?.throwIfAborted());
  const bytes = await encodeStill(sheet, format, quality);
  onProgress?.({ done: 0, total: 1 });
  signal?.throwIfAborted();
  await writeWhole(output, bytes);
  onProgress?.({ done: 1, total: 1 });
  return [output];
}

async function writeStills(take: Take, options: StillOptions, format: StillFormat): Promise<string[]> {
  const { at = 'end', output, quality, onProgress, signal } = options;
  checkStillSize(take.size, format);
  const instants = await take.resolveAll([at].flat());
  const fileAt = (time: Ticks): string => output.replaceAll('{time}', formatMs(time));
  for (const time of instants) checkWritable(fileAt(time));

  const camera = take.camera();
  const total = new Set(instants).size;
  let done = 0;
  let staging: Staging | undefined;
  try {
    await visitInOrder(instants, async (time) => {
      const bytes = await encodeStill(await camera.shoot(time), format, quality);
      if (done === 0) onProgress?.({ done, total });
      staging ??= new Staging(fileAt(time));
      await staging.write(fileAt(time), bytes);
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

function checkSeparateFiles(options: StillOptions, { optionPrefix: dashes }: Caller): void {
  const stray = (['count', 'columns', 'labels'] as const).find((name) => options[name] !== undefined);
  if (stray) throw new InputError(`${dashes}${stray} is set, but only a contact sheet takes it (add ${dashes}sheet)`);
  const { at = 'end', output } = options;
  const count = [at].flat().length;
  if (count > 1 && !output.includes('{time}')) {
    const expected = `{time} in the name, as in at-{time}.png, or ${dashes}sheet`;
    throw new InputError(`${dashes}output is ${quote(output)} for ${count} times, expected ${expected}`);
  }
}
