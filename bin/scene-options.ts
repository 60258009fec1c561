import { InvalidArgumentError, type Command } from 'commander';
import type { Caller } from '../render/jobs/options.ts';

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
    .argument('<scene>', 'a TypeScript or JavaScript module, a JSON scene or a ClutterScript file')
    .option('--fps <rate>', "frames per second: 30, 29.97 or 30000/1001 (default: the scene's)")
    .option('--duration <time>', "how long the scene lasts (default: the scene's)")
    .option('--param <name=value>', 'set a parameter of the scene; may be repeated', parseParam)
    .option('--seed <n>', 'seed for random numbers (default: 0)', parseNumber);
}

/** Declares the options that decide the pictures' size and background. */
export function addPictureOptions(command: Command): Command {
  return command
    .option('--width <pixels>', 'draw at this width, keeping the proportions', parseNumber)
    .option('--scale <factor>', "draw at this multiple of the scene's size", parseNumber)
    .option('--transparent', "leave out the scene's background");
}

export const commandLine = (paramTexts: ParamFlags['param'] = {}): Caller => ({ optionPrefix: '--', paramTexts });
