// Peak memory at 1080p, for a video ten times as long, and at 4K. It reads /proc, so it needs Linux.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { kinora } from '../harness/processes.js';
import { printTable, verdict } from '../harness/report.js';

const SAMPLE_MS = 25;

/** Notes the peak resident size of a process and its descendants. */
function sample(pid, peaks) {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8');
    const kibibytes = /^VmHWM:\s+(\d+)/m.exec(status)?.[1];
    if (kibibytes) peaks.set(pid, { isEncoder: /^Name:\s+ffmpeg/.test(status), megabytes: (kibibytes * 1024) / 1e6 });
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    for (const child of children) sample(child, peaks);
  } catch (error) {
    // The process has just ended.
    if (error.code !== 'ENOENT' && error.code !== 'ESRCH') throw error;
  }
}

/** The sums of the processes' peaks, in MB. They need not peak together, so the true figures can only be lower. */
async function peakMemory([program, ...options]) {
  const child = spawn(program, options, { stdio: ['ignore', 'ignore', 'pipe'] });
  let complaints = '';
  child.stderr.on('data', (text) => (complaints += text));
  const peaks = new Map();
  const timer = setInterval(() => sample(child.pid, peaks), SAMPLE_MS);
  const [status] = await once(child, 'close').finally(() => clearInterval(timer));
  if (status !== 0) throw new Error(`${options.join(' ')} exited with status ${status}:\n${complaints}`);
  const sum = (isEncoder) =>
    [...peaks.values()].reduce((total, peak) => total + (peak.isEncoder === isEncoder ? peak.megabytes : 0), 0);
  if (sum(false) === 0 || sum(true) === 0) throw new Error('/proc did not show both Kinora and ffmpeg');
  return { own: sum(false), encoder: sum(true) };
}

export async function measure({ scenes, frames, folder }) {
  const cell = ({ own, encoder }) => `${own.toFixed(0)} + ${encoder.toFixed(0)}`;
  const rows = [];
  for (const scene of scenes) {
    console.error(`memory: ${scene}`);
    const render = (count, ...options) =>
      peakMemory(kinora('render', `${scene}.ts`, '--to', `${count}f`, ...options, '-o', join(folder, 'memory.mp4')));
    const short = await render(frames);
    // A higher rate, unlike a longer scene, keeps every frame moving.
    const long = await render(frames * 10, '--fps', 300);
    const large = await render(frames, '--scale', 2);
    rows.push({
      Scene: scene,
      [`1080p, ${frames} frames`]: cell(short),
      [`1080p, ${frames * 10} frames`]: cell(long),
      'Longer / shorter': (long.own / short.own).toFixed(2),
      'Target, without ffmpeg': verdict(Math.max(short.own, long.own), 500),
      [`4K, ${frames} frames`]: cell(large),
    });
  }
  printTable("Peak resident MB while writing an MP4: Kinora's processes + ffmpeg.", rows);
}
