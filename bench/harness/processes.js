// The commands that are measured, and the timing of whole processes.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const inBench = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The command line for `kinora VERB` on a file of ../scenes. */
export const kinora = (verb, scene, ...options) => [
  process.execPath,
  inBench('../bin/kinora.js'),
  verb,
  inBench(`scenes/${scene}`),
  ...options.map(String),
];

/** The command line for a script of ../peers. */
export const peer = (name, ...options) => [process.execPath, inBench(`peers/${name}.js`), ...options.map(String)];

/** Runs a command to its end. Gives what it printed, and its wall and CPU seconds with those of its children. */
export function time(command) {
  // Node cannot ask what a child has used. The shell's `times` tells, on its second line.
  const script = '"$@" || exit; times >&3';
  const start = performance.now();
  const { error, status, output } = spawnSync('sh', ['-c', script, 'sh', ...command], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  const wall = (performance.now() - start) / 1000;
  if (error) throw error;
  const [, printed, complaints, times] = output;
  if (status !== 0) throw new Error(`${command.join(' ')} exited with status ${status}:\n${complaints}`);
  const used = [...times.split('\n')[1].matchAll(/(\d+)m([\d.]+)s/g)];
  return { wall, cpu: used.reduce((sum, [, minutes, seconds]) => sum + minutes * 60 + Number(seconds), 0), printed };
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Times the named commands in turn, round after round, so that a busy spell falls on all. Gives each one's medians. */
export function race(commands, rounds) {
  const entries = Object.entries(commands).map(([name, command]) => ({ name, command, runs: [] }));
  for (let round = 0; round < rounds; round++) for (const { command, runs } of entries) runs.push(time(command));
  const summary = (runs) => ({
    wall: median(runs.map(({ wall }) => wall)),
    cpu: median(runs.map(({ cpu }) => cpu)),
    runs,
  });
  return Object.fromEntries(entries.map(({ name, runs }) => [name, summary(runs)]));
}
