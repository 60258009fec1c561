import { renamed, type ClutterClass, type ClutterProperties } from '../clutter-class.ts';
import { enumeration, flag, length } from '../values.ts';

const common: ClutterProperties = {
  enabled: renamed('enabled', flag),
  name: renamed('name'),
  source: renamed('source', (node, translator) => translator.object(node, 'actor')),
};

const edge = enumeration({ top: 'top', right: 'right', bottom: 'bottom', left: 'left' });
const coordinate = enumeration({
  x: 'x',
  y: 'y',
  width: 'width',
  height: 'height',
  position: 'position',
  size: 'size',
  all: 'all',
});

/** ClutterAlignConstraint. */
export const alignConstraint: ClutterClass = {
  kind: 'value',
  initial: { type: 'align', axis: 'x', factor: 0, mapSource: false, snapToPixels: true },
  properties: {
    ...common,
    'align-axis': renamed('axis', enumeration({ 'x-axis': 'x', 'y-axis': 'y', both: 'both' })),
    factor: renamed('factor'),
  },
};

/** ClutterBindConstraint. */
export const bindConstraint: ClutterClass = {
  kind: 'value',
  initial: { type: 'bind', mapSource: false, snapToPixels: true },
  properties: { ...common, coordinate: renamed('coordinate', coordinate), offset: renamed('offset', length) },
};

/** ClutterSnapConstraint. */
export const snapConstraint: ClutterClass = {
  kind: 'value',
  initial: { type: 'snap', mapSource: false },
  properties: {
    ...common,
    'from-edge': renamed('fromEdge', edge),
    offset: renamed('offset', length),
    'to-edge': renamed('toEdge', edge),
  },
};
