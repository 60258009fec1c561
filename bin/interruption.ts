import { constants } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The user, or the system, stopped the command. */
export class Interruption extends Error {
  /** As a shell reports death by that signal. */
  readonly exitStatus: number;

  constructor(signal: (typeof SIGNALS)[number]) {
    super(`stopped by ${signal}`);
    this.exitStatus = 128 + constants.signals[signal];
  }
}

/**
 * Runs a job that signals abort instead of kill, from when it calls `protect`. Until then it has nothing to clean up,
 * and the default action is better: it also ends a scene that is stuck in a loop, where no handler could run.
 */
export async function interruptibly<T>(job: (signal: AbortSignal, protect: () => void) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let isProtected = false;
  const protect = (): void => {
    if (isProtected) return;
    isProtected = true;
    for (const name of SIGNALS) process.on(name, () => controller.abort(new Interruption(name)));
  };
  try {
    return await job(controller.signal, protect);
  } catch (error) {
    // Ctrl-C reaches the whole process group, and a child's death can be noticed before our own signal is.
    await nextTurn();
    controller.signal.throwIfAborted();
    throw error;
  }
}
