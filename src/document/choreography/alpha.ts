import { Alpha, resolveCurve, timelineType } from '../../alpha/alpha.ts';
import { isWave } from '../../alpha/waves.ts';
import { renamed, type ClutterClass, type Convert } from '../clutter/clutter-class.ts';
import { easingMode } from '../clutter/values.ts';
import type { Build } from '../loader.ts';

/** `{ "type": "alpha" }`, in `animations` or under the key `alpha`. */
export const buildAlpha: Build<Alpha> = (node, loader) =>
  new Alpha(loader.options(node, { timeline: timelineType, easing: resolveCurve }));

const SINE_MODES = new Map([
  ['sineIn', 'easeInSine'],
  ['sineOut', 'easeOutSine'],
  ['sineInOut', 'easeInOutSine'],
]);

/** Early Clutter's functions go by `sine-inc` or `clutter_sine_inc_func`. Any other is the program's own C code. */
const alphaFunction: Convert = (node, translator) => {
  const name = (node.string ?? '')
    .replace(/^clutter_|_func$/g, '')
    .replace(/[-_](.)/g, (_, letter: string) => letter.toUpperCase());
  if (isWave(name)) return name;
  if (!SINE_MODES.has(name)) translator.warn(node, 'is ignored: it names a C function (give a "mode" instead)');
  return SINE_MODES.get(name);
};

/** A property that takes a ClutterTimeline, by id or inline. */
export const timelineProperty = renamed('timeline', (node, translator) =>
  translator.object(node, 'animation', 'ClutterTimeline'),
);

/** A property that takes a ClutterAlpha, by id or inline. */
export const alphaProperty = renamed('alpha', (node, translator) => translator.object(node, 'value', 'ClutterAlpha'));

/** ClutterAlpha. */
export const clutterAlpha: ClutterClass = {
  kind: 'value',
  initial: { type: 'alpha' },
  properties: {
    function: renamed('easing', alphaFunction),
    mode: renamed('easing', easingMode),
    timeline: timelineProperty,
  },
};
