import { join } from 'node:path';
import { PROGRAM } from '../../../../render/jobs/caller.ts';
import { joinRanges, planRender, renderRange, type PlanOptions } from '../../../../render/queue/ranges/index.ts';

/** A half-opaque red bar that grows by a pixel with each frame, so that a picture says which frame it is. */
export const counter = (...script: object[]) =>
  JSON.stringify({
    version: 1,
    width: 64,
    height: 32,
    fps: 29.97,
    duration: 2100,
    background: '#000',
    actors: [{ type: 'rectangle', id: 'bar', width: 0, height: 32, fill: '#f008' }],
    script: [{ all: [{ ease: 'bar', to: { width: 90 }, duration: 3003, easing: 'linear' }, ...script] }],
  });

/** Every character that means something to a shell, to ffmpeg or to a frame pattern. */
export const AWKWARD = `a b'"\\%d#?:,é\n`;

/** Plans a render, and gives its other steps. The plan has been through JSON, as it is in a queue. */
export async function planned(scene, root: string, options: PlanOptions) {
  const plan = JSON.parse(JSON.stringify(await planRender(scene, options, PROGRAM)));
  const context = { folder: join(root, 'ranges'), caller: PROGRAM };
  const renderOne = (range, more = {}) => renderRange(scene, plan.recipe, range, { ...context, ...more });
  return {
    plan,
    folder: context.folder,
    renderOne,
    async renderAll() {
      for (const range of plan.ranges.toReversed()) await renderOne(range);
    },
    join: () => joinRanges(scene, plan, options.output, context),
  };
}
