import { Console } from 'node:console';
import { Command } from 'commander';
import { warmUpGl } from '../render/gl/warm-up.ts';
import { version } from '../render/package.ts';
import { addBatch } from './commands/batch.ts';
import { addDoctor } from './commands/doctor.ts';
import { addInit } from './commands/init.ts';
import { addInspect } from './commands/inspect.ts';
import { addPreview } from './commands/preview.ts';
import { addRender } from './commands/render.ts';
import { addServe } from './commands/serve.ts';
import { addStill } from './commands/still.ts';
import { addTest } from './commands/test.ts';
import { addWorker } from './commands/worker.ts';
import { reportFailure, reportStall } from './failure.ts';

const HELP_FOOTER = `
Times carry a unit: 470ms, 2.5s, 75f (frames), 40% (of the duration), or end.
Exit status: 0 success, 1 the job failed or a golden differs, 2 bad usage or a bad scene.`;

// Stdout is for results alone, whatever a scene logs.
globalThis.console = new Console(process.stderr);
// Deep enough to reach from a check inside the engine back to the scene's own line.
Error.stackTraceLimit = 50;
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (error.code !== 'EPIPE') throw error;
  });
}

const program = new Command('kinora')
  .description('Turn a scene into the same pixels every time: no browser, no display, no GPU.')
  .version(version)
  .option('--verbose', 'show stack traces')
  .configureHelp({ showGlobalOptions: true })
  .configureOutput({ outputError: (text, write) => write(`kinora: ${text}`) })
  .showHelpAfterError('(add --help for usage)')
  .addHelpText('afterAll', HELP_FOOTER)
  .exitOverride();

for (const add of [
  addRender,
  addStill,
  addBatch,
  addInspect,
  addPreview,
  addTest,
  addServe,
  addWorker,
  addInit,
  addDoctor,
])
  add(program);

let warmingUp: Promise<void> | undefined;
program.hook('preAction', (_, command) => {
  const { queue, workers = 1 } = command.opts<{ queue?: string; workers?: number }>();
  // These draw in this process, and have all of the engine to load first.
  if (['render', 'still'].includes(command.name()) && queue === undefined && workers === 1) warmingUp = warmUpGl();
});

async function run(): Promise<void> {
  try {
    await program.parseAsync();
  } catch (error) {
    process.exitCode = reportFailure(error, program.opts().verbose === true);
  }
  await warmingUp;
  // A timer or a socket that a scene left open must not keep the command from ending.
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

process.once('beforeExit', reportStall);
void run();
