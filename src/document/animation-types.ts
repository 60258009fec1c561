/*
 * To add a type of item to a scene's `animations`, write a `Build` in a new file under animations/, and add a line
 * here. It runs once every actor exists, and must not start what it builds. If the result has a `start()`, that is
 * called at time 0 unless the item says `"autoplay": false`.
 *
 * Read options with `loader.options()` (spread `timelineChecks` for a kind of timeline) and ids with
 * `loader.reference()`. `readAnimated()` checks values against the property that they are for.
 */
import { buildTimeline } from './animations/timeline.ts';
import { buildTransition } from './animations/transition.ts';
import type { Build } from './loader.ts';

/** How to build each `type` in `animations`. */
export const animationTypes: Readonly<Record<string, Build>> = {
  transition: buildTransition,
  timeline: buildTimeline,
};
