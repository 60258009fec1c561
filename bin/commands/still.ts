import type { Command } from 'commander';
import type { StillOptions } from '../../render/jobs/options.ts';
import { interruptibly } from '../interruption.ts';
import { addPictureOptions, addPlayOptions, commandLine, parseTimes, type ParamFlags } from '../scene-options.ts';

const EXAMPLES = `
Examples:
  kinora still scene.ts --at end -o poster.png --width 640
  kinora still scene.ts --at 0,50%,1.5s -o at-{time}.png`;

export function addStill(program: Command): void {
  const command = program
    .command('still')
    .description('draw instants of a scene as PNG files')
    .requiredOption('--at <times>', 'one time, or several separated by commas', parseTimes)
    .requiredOption('-o, --output <file>', 'a .png file; {time} in its name becomes the milliseconds');
  addPictureOptions(addPlayOptions(command)).addHelpText('after', EXAMPLES).action(still);
}

async function still(scene: string, { param, ...flags }: StillOptions & ParamFlags): Promise<void> {
  const { runStill } = await import('../../render/jobs/still.ts');
  const files = await interruptibly((signal, protect) =>
    runStill(scene, { ...flags, signal, onProgress: protect }, commandLine(param)),
  );
  process.stdout.write(`${[...new Set(files)].join('\n')}\n`);
}
