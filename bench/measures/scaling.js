// What ten times the actors, frames or path nodes costs.
import { join } from 'node:path';
import { kinora, race } from '../harness/processes.js';
import { printTable, ratio, seconds, verdict } from '../harness/report.js';

const KINDS = {
  Actors: { most: 20_000, options: (count) => ['crowd.ts', '--param', `count=${count}`] },
  Frames: { most: 18_000, options: (count) => ['long.ts', '--width', 320, '--to', `${count}f`] },
  'Path nodes': { most: 20_000, options: (count) => ['trail.ts', '--param', `count=${count}`] },
};

export function measure({ share, rounds, folder }) {
  const rows = Object.entries(KINDS).map(([kind, { most, options }]) => {
    console.error(`scaling: ${kind.toLowerCase()}`);
    const count = Math.round((most * share) / 10);
    const render = (count) => kinora('render', ...options(count), '-o', join(folder, 'scaling.mp4'));
    const { one, few, many } = race({ one: render(1), few: render(count), many: render(count * 10) }, rounds);
    return {
      'Ten times the': kind.toLowerCase(),
      Counts: `${count.toLocaleString('en')} and ${(count * 10).toLocaleString('en')}`,
      'Just one': seconds(one),
      Fewer: seconds(few),
      More: seconds(many),
      'More / fewer': ratio(many, few),
      Target: verdict(many.wall / few.wall, 12),
    };
  });
  printTable('Small MP4s. Wall seconds, with CPU seconds in brackets. "Just one" shows the fixed cost.', rows);
}
