import { renamed, unused, type ClutterClass, type ClutterProperties, type Convert } from '../clutter-class.ts';
import { enumeration } from '../values.ts';

const gravity = enumeration({
  'top-left': 'topLeft',
  top: 'top',
  'top-right': 'topRight',
  left: 'left',
  center: 'center',
  right: 'right',
  'bottom-left': 'bottomLeft',
  bottom: 'bottom',
  'bottom-right': 'bottomRight',
  'resize-fill': 'fill',
  'resize-aspect': 'contain',
});

const filter = enumeration({ linear: 'linear', nearest: 'nearest', trilinear: 'trilinear' });
const axes = enumeration({ none: 'none', 'x-axis': 'x', 'y-axis': 'y', both: 'both' });

/** The axes are flags, so they may also be joined with a bar. */
const repeat: Convert = (node, translator) => {
  const parts = node.string?.split('|').map((part) => node.derive(part.trim())) ?? [node];
  const given = new Set(parts.map((part) => axes(part, translator)));
  if (given.has(undefined)) return undefined;
  given.delete('none');
  return given.size > 1 ? 'both' : ([...given][0] ?? 'none');
};

/** What every actor has for showing content. */
export const contentProperties: ClutterProperties = {
  content: renamed('content', (node, translator) => translator.object(node, 'value')),
  'content-gravity': renamed('contentGravity', gravity),
  'content-repeat': renamed('contentRepeat', repeat),
  'magnification-filter': renamed('magnificationFilter', filter),
  'minification-filter': renamed('minificationFilter', filter),
};

/** ClutterImage and ClutterCanvas. Only C can give either its pixels, so both are blank. */
export const blankContent: ClutterClass = {
  kind: 'value',
  initial: { type: 'image' },
  properties: { height: unused, 'scale-factor': unused, width: unused },
};
