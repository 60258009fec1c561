import { color as colorType } from '../../../values/types.ts';
import { renamed, unused, type ClutterClass, type ClutterProperties, type Convert } from '../clutter-class.ts';
import { color } from '../color.ts';
import { flag } from '../values.ts';

const effect = (initial: ClutterClass['initial'], properties: ClutterProperties = {}): ClutterClass => ({
  kind: 'value',
  initial,
  properties: { enabled: renamed('enabled', flag), name: renamed('name'), ...properties },
});

/** Converts a colour's channels. Clutter's effects ignore its alpha. */
const channels =
  (convert: (level: number) => number): Convert =>
  (node, translator) => {
    const css = color(node, translator);
    const read = css === undefined ? undefined : colorType.read(node.derive(css).value);
    return read ? { r: convert(read.r), g: convert(read.g), b: convert(read.b) } : css;
  };

/** Clutter writes -1 to 1 as a colour, in which 127 changes nothing. */
const levels = channels((level) => Math.min(level / 127 - 1, 1));

/** Clutter's effects. */
export const effects: Readonly<Record<string, ClutterClass>> = {
  ClutterBlurEffect: effect({ type: 'blur', kernel: 'box', radius: 1 }),
  ClutterBrightnessContrastEffect: effect(
    { type: 'brightnessContrast' },
    { brightness: renamed('brightness', levels), contrast: renamed('contrast', levels) },
  ),
  ClutterColorizeEffect: effect({ type: 'colorize' }, { tint: renamed('tint', channels(Number)) }),
  ClutterDesaturateEffect: effect({ type: 'desaturate' }, { factor: renamed('factor') }),
  ClutterPageTurnEffect: effect(
    { type: 'pageTurn' },
    {
      angle: renamed('angle'),
      period: renamed('period'),
      radius: renamed('radius'),
      'x-tiles': unused,
      'y-tiles': unused,
    },
  ),
  // ClutterScript cannot give it any code.
  ClutterShaderEffect: effect({ type: 'shader' }, { 'shader-type': unused }),
};
