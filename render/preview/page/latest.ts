/** Runs a task one at a time. Calls made meanwhile fold into one more run, so slow frames are skipped and never queued. */
export function latest(task: () => Promise<void>, failed: (error: unknown) => void): () => void {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    while (again) {
      again = false;
      await task().catch(failed);
    }
    running = false;
  };
}
