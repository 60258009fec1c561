// One still from a cold start, against Chromium from launch to screenshot.
import { join } from 'node:path';
import { blocksOf, worstDifference } from '../harness/likeness.js';
import { kinora, median, peer, race } from '../harness/processes.js';
import { likeness, printTable, seconds, verdict } from '../harness/report.js';

export function measure({ rounds, folder }) {
  const [ours, theirs] = [join(folder, 'kinora.png'), join(folder, 'chromium.png')];
  const times = race(
    { kinora: kinora('still', 'card.json', '--at', 0, '-o', ours), chromium: peer('chromium-card', theirs) },
    rounds,
  );
  const toScreenshot = median(times.chromium.runs.map(({ printed }) => Number(printed)));
  const share = times.kinora.wall / toScreenshot;
  printTable('A 1200x630 PNG from a new process. Wall seconds, with CPU seconds in brackets.', [
    {
      Kinora: seconds(times.kinora),
      'Chromium, whole process': times.chromium.wall.toFixed(2),
      'Launch to screenshot': toScreenshot.toFixed(2),
      'Kinora / launch to screenshot': share.toFixed(2),
      Target: verdict(share, 1 / 3),
      'Same picture': likeness("Chromium's card", worstDifference(blocksOf(ours), blocksOf(theirs))),
    },
  ]);
}
