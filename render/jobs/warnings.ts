export type Warn = (message: string) => void;

/** Where a warning goes unless the caller asks to hear it. */
export function printWarning(message: string): void {
  process.stderr.write(`kinora: warning: ${message}\n`);
}

/** Passes each distinct warning on once, however many instances of a scene and however many workers raise it. */
export function withoutRepeats(warn: Warn): Warn {
  const given = new Set<string>();
  return (message) => {
    if (given.has(message)) return;
    given.add(message);
    warn(message);
  };
}
