import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { Setup } from '../../render/preview/messages.ts';
import { parseTimeLimit } from '../amounts.ts';
import { addPlayOptions, commandLine, parseNumber, type ParamFlags } from '../scene-options.ts';

export function addPreview(program: Command): void {
  addPlayOptions(program.command('preview').description('play a scene in a browser, reloading it on each save'))
    .option('--port <n>', 'the port to listen on (default: a free one)', parseNumber)
    .option('--time-limit <time>', 'how long a frame or a load may take (default: 30s)', parseTimeLimit)
    .action(preview);
}

async function preview(
  scene: string,
  {
    param = {},
    port = 0,
    timeLimit,
    ...options
  }: Setup['options'] & ParamFlags & { port?: number; timeLimit?: number },
): Promise<void> {
  const { checkOptions, SCENE_CHECKS } = await import('../../render/jobs/check-options.ts');
  checkOptions(options, SCENE_CHECKS, commandLine(param));
  const { startPreview } = await import('../../render/preview/server.ts');
  const server = await startPreview({ file: resolve(scene), paramTexts: param, timeLimit, options }, port);
  const interrupted = new Promise((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, stop);
  });
  process.stdout.write(`${server.url}\n`);
  await interrupted;
  await server.close();
}
