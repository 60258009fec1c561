import type * as Files from 'node:fs';
import { Worker } from 'node:worker_threads';
import { ALARM_FD, type Setup } from './messages.ts';

const PERIOD_MS = 50;

type Orders = Pick<Setup, 'memoryLimit' | 'scratch'> & { parent: number; alarm: number; period: number };

/** The thread is given this function's text, so it may use nothing from outside. */
function watch(fs: typeof Files, { memoryLimit, scratch, parent, alarm, period }: Orders): void {
  const read = (path: string): string => {
    try {
      return fs.readFileSync(path, 'latin1');
    } catch {
      return '';
    }
  };
  // Only Linux tells of children. Their shared libraries are left out, or each ffmpeg would count them again.
  const ofChildren = (): number =>
    (read(`/proc/${process.pid}/task/${process.pid}/children`).match(/\d+/g) ?? [])
      .map((pid) => 1024 * Number(/RssAnon:\s*(\d+)/.exec(read(`/proc/${pid}/status`))?.[1] ?? 0))
      .reduce((sum, bytes) => sum + bytes, 0);
  setInterval(() => {
    const isOrphan = process.ppid !== parent;
    if (!isOrphan && process.memoryUsage.rss() + ofChildren() <= memoryLimit) return;
    try {
      if (isOrphan) fs.rmSync(scratch, { recursive: true, force: true });
      else fs.writeSync(alarm, '!');
    } finally {
      process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL');
    }
  }, period);
}

/**
 * Ends this process and its children once they outgrow their memory, or the pool's process has gone. It runs on a
 * thread of its own, since scene code may never let go of the main one.
 */
export function startWatchdog({ memoryLimit, scratch }: Setup): void {
  const orders: Orders = { memoryLimit, scratch, parent: process.ppid, alarm: ALARM_FD, period: PERIOD_MS };
  new Worker(`(${watch})(require('node:fs'), ${JSON.stringify(orders)})`, { eval: true, execArgv: [] });
}
