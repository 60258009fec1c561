import { openScene } from '../../jobs/open-scene.ts';
import { answerParent } from '../../workers/subprocess.ts';
import type { Job, Shot } from './shoot.ts';
import { spreadOf } from './spread.ts';

async function draw({ scene, at, again }: Job): Promise<Shot[]> {
  // A rate that no scene is likely to have.
  const handle = await openScene(scene, again ? { fps: 47 } : {});
  // Motion blur rightly depends on the frame rate, so such a scene's pictures are taken at its own.
  const pictures = again && handle.hasMotionBlur ? await openScene(scene) : handle;
  const times = new Set<number>();
  // Rounded as in file names, so that a golden is checked at the instant at which it was drawn.
  for (const time of at ?? (await spreadOf(handle)))
    times.add(typeof time === 'number' ? time : Number((await handle.inspect(time)).time.toFixed(3)));
  const shots: Shot[] = [];
  for (const time of [...times].sort((a, b) => (again ? b - a : a - b))) {
    // The state comes first, since an exposure runs on past its instant and going back replays the scene.
    shots.push({ time, ...(await handle.provenance(time)), frame: await pictures.frame(time) });
  }
  return shots;
}

answerParent(draw);
