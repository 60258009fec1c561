import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** An orphan that has ended stays a zombie where nothing reaps it, as in many containers. */
export function isRunning(pid: number) {
  if (process.platform !== 'linux') return spawnSync('kill', ['-0', String(pid)]).status === 0;
  try {
    return !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  } catch {
    return false;
  }
}

/** On Linux only. */
export const childrenOf = (pid: number) =>
  readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean).map(Number);
