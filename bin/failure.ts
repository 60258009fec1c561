import { inspect } from 'node:util';
import { CommanderError } from 'commander';
import { InputError, KinoraError } from '../src/errors/errors.ts';
import { Interruption } from './interruption.ts';

const JOB_FAILED = 1;
const BAD_INPUT = 2;

/** Tells the user why a command failed, and returns the exit status. */
export function reportFailure(error: unknown, verbose: boolean): number {
  // Commander has already printed its message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof Interruption) {
    console.error(`kinora: ${error.message}`);
    return error.exitStatus;
  }
  if (error instanceof KinoraError) console.error(`kinora: error: ${error.message}`);
  else console.error(`kinora: error: ${String(error)}${verbose ? '' : ' (add --verbose for the stack trace)'}`);
  if (verbose) console.error(inspect(error));
  return error instanceof InputError ? BAD_INPUT : JOB_FAILED;
}

/** For when Node runs out of work in the middle of a command, which it would otherwise do in silence. */
export function reportStall(): void {
  console.error('kinora: error: the scene awaits a promise that nothing will settle');
  process.exit(BAD_INPUT);
}
