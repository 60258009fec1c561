// A still from the end of a ten-minute scene, against one from its start.
import { join } from 'node:path';
import { kinora, race } from '../harness/processes.js';
import { printTable, ratio, seconds, verdict } from '../harness/report.js';

export function measure({ rounds, folder }) {
  const still = (at) => kinora('still', 'long.ts', '--at', at, '-o', join(folder, 'seek.png'));
  const { first, last } = race({ first: still(0), last: still('end') }, rounds);
  printTable('A 1080p still of a ten-minute scene. Wall seconds, with CPU seconds in brackets.', [
    {
      'First frame': seconds(first),
      End: seconds(last),
      'End / first': ratio(last, first),
      Target: verdict(last.wall / first.wall, 2),
    },
  ]);
}
