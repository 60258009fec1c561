import type { Command } from 'commander';
import type { StillOptions } from '../../render/jobs/options.ts';
import { interruptibly } from '../interruption.ts';
import {
  addPictureOptions,
  addPlayOptions,
  commandLine,
  parseNumber,
  parseTimes,
  type ParamFlags,
} from '../scene-options.ts';

const EXAMPLES = `
Examples:
  kinora still scene.ts -o poster.png --width 640
  kinora still scene.ts --at 0,50%,1.5s -o at-{time}.jpg --quality 80
  kinora still scene.ts --sheet --count 9 -o sheet.png`;

export function addStill(program: Command): void {
  const command = program
    .command('still')
    .description('draw instants of a scene as PNG, JPEG or WebP files, or as one contact sheet')
    .option('--at <times>', 'one time, or several separated by commas (default: end)', parseTimes)
    .requiredOption('-o, --output <file>', 'a .png, .jpg or .webp file; {time} in its name becomes the milliseconds');
  addPictureOptions(addPlayOptions(command))
    .option('--sheet', 'put all the instants in one picture')
    .option('--count <n>', 'in place of --at, spread so many instants over the sheet (default: 12)', parseNumber)
    .option('--columns <n>', 'pictures in each row of the sheet', parseNumber)
    .option('--no-labels', 'leave the times off the sheet')
    .addHelpText('after', EXAMPLES)
    .action(still);
}

async function still(scene: string, { param, ...flags }: StillOptions & ParamFlags): Promise<void> {
  // Commander sets this whenever --no-labels is absent.
  if (flags.labels) delete flags.labels;
  const { runStill } = await import('../../render/jobs/still.ts');
  const files = await interruptibly((signal, protect) =>
    runStill(scene, { ...flags, signal, onProgress: protect }, commandLine(param)),
  );
  process.stdout.write(`${[...new Set(files)].join('\n')}\n`);
}
