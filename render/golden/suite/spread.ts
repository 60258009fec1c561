import type { SceneHandle } from '../../jobs/open-scene.ts';

const STEPS = 120;

/**
 * The instants for a scene's first goldens: its start, its end, and the quartiles of the time in which its actors
 * change, so that a long hold does not take them all.
 */
export async function spreadOf(scene: SceneHandle): Promise<number[]> {
  const duration = await scene.duration();
  const middles = Array.from({ length: STEPS }, (_, step) => Math.floor(((step + 0.5) * duration) / STEPS));
  const stateAt = async (time: number): Promise<string> => JSON.stringify((await scene.provenance(time)).state);
  const moving: number[] = [];
  let before = await stateAt(0);
  for (const [step, middle] of middles.entries()) {
    const after = await stateAt(((step + 1) * duration) / STEPS);
    if (after !== before) moving.push(middle);
    before = after;
  }
  // What moves inside an actor, as a clip does, is not in its state.
  const among = moving.length > 0 ? moving : middles;
  const quartiles = [0.25, 0.5, 0.75].map((share) => among[Math.floor(share * among.length)]);
  return [0, ...quartiles, Number(duration.toFixed(3))];
}
