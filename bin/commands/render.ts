import type { Command } from 'commander';
import type { RenderOptions } from '../../render/jobs/options.ts';
import { withProgress } from '../progress-job.ts';
import {
  addQueueOptions,
  addRenderOptions,
  commandLine,
  parseNumber,
  type ParamFlags,
  type QueueFlags,
} from '../scene-options.ts';

const EXAMPLES = `
Examples:
  kinora render scene.ts -o intro.mp4 --param title=Hello
  kinora render scene.ts -o overlay.webm --transparent
  kinora render scene.ts -o demo.gif --width 480 --fps 25
  kinora render scene.ts -o frames/%05d.png --from 1s --to 2s --transparent`;

export function addRender(program: Command): void {
  const command = program
    .command('render')
    .description('render a scene to a video, an animated image or numbered PNG frames')
    .requiredOption(
      '-o, --output <file>',
      'an .mp4, .webm, .mov, .gif, .webp or .apng file, or a pattern such as frames/%05d.png',
    );
  addQueueOptions(addRenderOptions(command))
    .option('--range-frames <n>', 'with --queue: about how many frames make one job', parseNumber)
    .option('--workers <n>', 'draw frames in this many processes (default: 1)', parseNumber)
    .addHelpText('after', EXAMPLES)
    .action(render);
}

async function render(
  scene: string,
  { param, queue, root, rangeFrames, ...flags }: RenderOptions & ParamFlags & QueueFlags,
): Promise<void> {
  const { runRender } = await import('../../render/jobs/render.ts');
  const { files } = await withProgress('frames', async (hooks) => {
    const options: RenderOptions = { ...flags, ...hooks };
    if (queue === undefined) return runRender(scene, options, commandLine(param));
    const { submitRender } = await import('../../render/queue/submit-render.ts');
    return submitRender(scene, { ...options, queue, root: root!, rangeFrames }, commandLine(param));
  });
  process.stdout.write(`${files.length === 1 ? files[0] : flags.output}\n`);
}
