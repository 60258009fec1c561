import { renamed, unused, type ClutterClass, type ClutterProperty, type Convert } from '../clutter-class.ts';
import { color } from '../color.ts';
import { length } from '../values.ts';
import { actorDefaults } from './actor.ts';

/** A window has whole pixels, which a length in millimetres seldom comes to. */
const wholePixels: Convert = (node, translator) => {
  const pixels = length(node, translator);
  return pixels === undefined ? undefined : Math.round(pixels);
};

const size: ClutterProperty = (node, draft, translator) => {
  for (const [i, key] of ['width', 'height'].entries()) {
    const side = node.get(key) ?? node.items?.[i];
    if (!side) return translator.problems.expected(node, '[width, height], or an object with those keys');
    draft[key] = side.derive(wholePixels(side, translator) ?? 1);
  }
};

/** What places, shows or decorates the window. */
const WINDOW_PROPERTIES = `accept-focus cursor-visible fullscreen key-focus no-clear-hint offscreen position title
  use-alpha user-resizable visible x y`.split(/\s+/);

/** ClutterStage. */
export const stage: ClutterClass = {
  kind: 'stage',
  initial: { ...actorDefaults, width: 640, height: 480, background: '#ffffff' },
  properties: {
    ...Object.fromEntries(WINDOW_PROPERTIES.map((name) => [name, unused])),
    color: renamed('background', color),
    height: renamed('height', wholePixels),
    size,
    width: renamed('width', wholePixels),
  },
  finish(draft, node) {
    // A window is opaque unless it asks not to be.
    const background = node.derive(draft.background ?? null);
    if (background.string && !node.get('use-alpha')?.content) {
      draft.background = background.derive(background.string.slice(0, '#rrggbb'.length));
    }
  },
};
