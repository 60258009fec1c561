const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const cleanups = new Set<() => void>();

/**
 * Runs `cleanup`, which must be synchronous, if the process exits or dies of a signal before the returned function is
 * called. The latest cleanup runs first. A program that handles a signal itself stays in charge of it.
 */
export function guardExit(cleanup: () => void): () => void {
  if (cleanups.size === 0) {
    process.on('exit', cleanUp);
    for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  }
  cleanups.add(cleanup);
  return () => {
    if (!cleanups.delete(cleanup) || cleanups.size > 0) return;
    process.off('exit', cleanUp);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
}

function cleanUp(): void {
  for (const cleanup of [...cleanups].reverse()) cleanup();
}

function onSignal(signal: NodeJS.Signals): void {
  // Stepping aside lets another listener that also defers to others see that it is alone.
  process.off(signal, onSignal);
  if (process.listenerCount(signal) > 0) return;
  cleanUp();
  process.kill(process.pid, signal);
}
