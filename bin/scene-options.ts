import { InvalidArgumentError, type Command } from 'commander';
import type { Caller } from '../render/jobs/caller.ts';
import { InputError } from '../src/errors/errors.ts';
import { parseMotionBlur } from './motion-blur-option.ts';

/** What commander makes of the options that `addPlayOptions` declares, beside those that a job takes as they are. */
export interface ParamFlags {
  param?: Record<string, string>;
}

/** Reads a decimal number. Its range is the job's to check. */
export function parseNumber(text: string): number {
  if (!/^[-+]?(\d+\.?\d*|\.\d+)$/.test(text.trim())) throw new InvalidArgumentError('Expected a number.');
  return Number(text);
}

/** Reads `T,T,...`, adding to what an earlier use of the option gave. */
export const parseTimes = (text: string, earlier: string[] = []): string[] => [...earlier, ...text.split(',')];

function parseParam(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const equals = text.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Expected name=value, as in title=Hello.');
  return { ...earlier, [text.slice(0, equals)]: text.slice(equals + 1) };
}

/** Declares the scene argument, and the options that decide how it plays. */
export function addPlayOptions(command: Command): Command {
  return command
    .argument('<scene>', 'a TypeScript or JavaScript module, a JSON scene, ClutterScript or a Lottie file')
    .option('--fps <rate>', "frames per second: 30, 29.97 or 30000/1001 (default: the scene's)")
    .option('--duration <time>', "how long the scene lasts (default: the scene's)")
    .option('--param <name=value>', 'set a parameter of the scene; may be repeated', parseParam)
    .option('--seed <n>', 'seed for random numbers (default: 0)', parseNumber);
}

/** Declares the options that decide the pictures' size, background and quality. */
export function addPictureOptions(command: Command): Command {
  return command
    .option('--width <pixels>', 'draw at this width, keeping the proportions', parseNumber)
    .option('--scale <factor>', "draw at this multiple of the scene's size", parseNumber)
    .option(
      '--motion-blur <angle[,samples]>',
      "blur what moves: 180, 360,32, on or off (default: the scene's)",
      parseMotionBlur,
    )
    .option('--transparent', "leave out the scene's background")
    .option('--quality <n>', 'for JPEG and WebP: 1 to 100, at which WebP is lossless (default: 90)', parseNumber);
}

/** Declares all that `render` takes but its output and its workers. */
export function addRenderOptions(command: Command): Command {
  command
    .option('--from <time>', 'the first instant, included (default: 0)')
    .option('--to <time>', 'the last instant, not included (default: end)');
  return addPictureOptions(addPlayOptions(command))
    .option('--codec <name>', 'for .mp4: h264 or h265 (default: h264)')
    .option('--crf <n>', 'video quality: lower is better and larger', parseNumber)
    .option('--preset <name>', "the encoder's trade of speed against size, such as veryfast or slow")
    .option('--loop <n>', 'how many times a GIF, WebP or APNG plays (default: 0, for ever)', parseNumber);
}

/** What commander makes of the options that `addQueueOptions` declares. */
export interface QueueFlags {
  queue?: string;
  root?: string;
  rangeFrames?: number;
}

/** Declares the options that send a job to other machines. */
export function addQueueOptions(command: Command): Command {
  return command
    .option('--queue <url>', 'render on the workers of this Redis: redis://host:port')
    .option('--root <dir>', 'with --queue: the folder that all machines share')
    .hook('preAction', () => {
      const { queue, root, rangeFrames } = command.opts<QueueFlags>();
      if (queue !== undefined || (root ?? rangeFrames) === undefined) return;
      throw new InputError(
        `${root === undefined ? '--range-frames' : '--root'} is for a queue, so drop it or add --queue`,
      );
    });
}

export const commandLine = (paramTexts: ParamFlags['param'] = {}): Caller => ({
  optionPrefix: '--',
  paramTexts,
  paramFolder: process.cwd(),
});
