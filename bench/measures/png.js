// PNG frames, against Skia's own encoder.
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf, worstDifference } from '../harness/likeness.js';
import { kinora, peer, race } from '../harness/processes.js';
import { likeness, printTable, ratio, seconds, verdict } from '../harness/report.js';

const pattern = (folder) => join(folder, '%05d.png');
const megabytes = (folder) =>
  readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0) / 1e6;

export function measure({ scenes, frames, rounds, folder }) {
  const rows = scenes.map((scene) => {
    console.error(`png: ${scene}`);
    const [ours, theirs] = ['kinora-', 'skia-'].map((name) => mkdtempSync(join(folder, name)));
    const times = race(
      {
        skia: peer('skia', scene, frames, theirs),
        kinora: kinora('render', `${scene}.ts`, '--to', `${frames}f`, '-o', pattern(ours)),
      },
      rounds,
    );
    const size = megabytes(ours) / megabytes(theirs);
    const difference = worstDifference(blocksOf(pattern(ours)), blocksOf(pattern(theirs)));
    const row = {
      Scene: scene,
      Skia: seconds(times.skia),
      Kinora: seconds(times.kinora),
      'Kinora / Skia': ratio(times.kinora, times.skia),
      'Time target': verdict(times.kinora.wall / times.skia.wall, 1),
      'Skia, MB': megabytes(theirs).toFixed(1),
      'Size / Skia': size.toFixed(2),
      'Size target': verdict(size, 1.3),
      'Same picture': likeness(`${scene} from skia`, difference),
    };
    for (const made of [ours, theirs]) rmSync(made, { recursive: true });
    return row;
  });
  printTable(`${frames} frames of 1080p to PNG files. Wall seconds, with CPU seconds in brackets.`, rows);
}
