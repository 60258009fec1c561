// An MP4 from each contender.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf, worstDifference, x264Settings } from '../harness/likeness.js';
import { kinora, peer, race, time } from '../harness/processes.js';
import { fail, likeness, printTable, ratio, seconds, verdict } from '../harness/report.js';
import { BT709, FFMPEG, QUIET, rawFrames, X264 } from '../peers/encoder.js';

const NAMES = { floor: 'Floor', skia: 'Skia', chromium: 'Chromium', kinora: 'Kinora' };
const SHARE_OF_SKIA = { title: 0.7, zoom: 1, swarm: 1 };

export function measure({ scenes, contenders, frames, rounds, folder }) {
  const rivals = Object.keys(NAMES).filter((name) => name !== 'kinora' && contenders.includes(name));
  const file = (name) => join(folder, `${name}.mp4`);
  const planes = join(folder, 'frames.yuv');

  const rows = scenes.map((scene) => {
    console.error(`video: ${scene}`);
    const render = (...options) => kinora('render', `${scene}.ts`, '--to', `${frames}f`, ...options);
    if (rivals.includes('floor')) {
      // CRF 0 is lossless, so the floor encodes the very frames that Kinora does.
      time(render('--crf', 0, '--preset', 'ultrafast', '-o', file('lossless')));
      time([FFMPEG, ...QUIET, '-i', file('lossless'), '-f', 'rawvideo', planes]);
    }
    const commands = {
      floor: [FFMPEG, ...QUIET, ...rawFrames('yuv420p'), ...BT709, '-i', planes, ...X264, file('floor')],
      skia: peer('skia', scene, frames, file('skia')),
      chromium: peer('chromium', scene, frames, file('chromium')),
      kinora: render('--crf', 18, '--preset', 'veryfast', '-o', file('kinora')),
    };
    const times = race(Object.fromEntries([...rivals, 'kinora'].map((name) => [name, commands[name]])), rounds);
    rmSync(planes, { force: true });
    // Chromium does not wait for all its processes, so much of its CPU time goes uncounted.
    if (times.chromium) delete times.chromium.cpu;

    const row = { Scene: scene };
    for (const [name, taken] of Object.entries(times)) row[NAMES[name]] = seconds(taken);
    for (const name of rivals) row[`Kinora / ${NAMES[name]}`] = ratio(times.kinora, times[name]);
    if (times.skia) row['Target / Skia'] = verdict(times.kinora.wall / times.skia.wall, SHARE_OF_SKIA[scene]);
    if (rivals.length > 0) row['Same picture'] = compare(scene, rivals, file);
    return row;
  });
  printTable(`${frames} frames of 1080p to H.264. Wall seconds, with CPU seconds in brackets.`, rows);
}

function compare(scene, rivals, file) {
  const [blocks, settings] = [blocksOf(file('kinora')), x264Settings(file('kinora'))];
  for (const name of rivals) {
    const theirs = x264Settings(file(name));
    if (theirs !== settings) fail(`${scene}: ${name} encoded with\n  ${theirs}\nand Kinora with\n  ${settings}`);
  }
  const differences = rivals.map((name) => worstDifference(blocks, blocksOf(file(name))));
  const worst = Math.max(...differences);
  return likeness(`${scene} from ${rivals[differences.indexOf(worst)]}`, worst);
}
