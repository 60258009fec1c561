import { parseDescription } from '../../path/description.ts';
import { alphaProperty } from '../choreography/alpha.ts';
import {
  renamed,
  type ClutterClass,
  type ClutterProperties,
  type Convert,
  type Draft,
} from '../clutter/clutter-class.ts';
import { enumeration, flag, length, level, point } from '../clutter/values.ts';

/** A ClutterPath is written out as its description wherever it is used. */
const clutterPath: ClutterClass = { kind: 'value', initial: {}, properties: { description: renamed('description') } };

/** A description, or a ClutterPath inline or by id. A wrong description is left for the loader, which says where. */
const path: Convert = (node, translator) => {
  const text = node.string;
  if (text !== undefined && (/^\s*[a-z]\s*[-+.\d].*[\s,]/is.test(text) || Array.isArray(parseDescription(text))))
    return node;
  const definition = translator.definition(node);
  const type = definition && translator.classOf(definition);
  if (!type) return undefined;
  if (type !== clutterPath) return translator.problems.expected(node, 'a ClutterPath, or a description of one');
  return translator.draft(definition).description ?? '';
};

const behaviour = (initial: Draft, properties: ClutterProperties): ClutterClass => ({
  kind: 'animation',
  initial,
  properties: { alpha: alphaProperty, ...properties },
});

const SWEEP_DEFAULTS = { to: 0, direction: 'clockwise' };

const sweep: ClutterProperties = {
  'angle-start': renamed('from'),
  'angle-end': renamed('to'),
  direction: renamed('direction', enumeration({ cw: 'clockwise', ccw: 'counterclockwise' })),
};

/** Clutter keeps an ellipse's radii in whole pixels. */
const diameter: Convert = (node, translator) => {
  const pixels = length(node, translator);
  return pixels && 2 * Math.floor(pixels / 2);
};

const centerOn =
  (axis: string): ClutterProperties[string] =>
  (node, draft, translator) =>
    void (draft.center = { ...(draft.center as Draft), [axis]: length(node, translator) ?? 0 });

/** Clutter's paths, behaviours and path constraint. */
export const motionClasses: Record<string, ClutterClass> = {
  ClutterPath: clutterPath,
  ClutterPathConstraint: {
    kind: 'value',
    initial: { type: 'path' },
    properties: {
      enabled: renamed('enabled', flag),
      name: renamed('name'),
      offset: renamed('offset'),
      path: renamed('path', path),
    },
  },
  ClutterBehaviourDepth: behaviour(
    { type: 'depthBehaviour' },
    { 'depth-start': renamed('from', length), 'depth-end': renamed('to', length) },
  ),
  ClutterBehaviourEllipse: behaviour(
    { type: 'ellipseBehaviour', ...SWEEP_DEFAULTS },
    {
      ...sweep,
      'angle-tilt-x': renamed('tiltX'),
      'angle-tilt-y': renamed('tiltY'),
      'angle-tilt-z': renamed('tiltZ'),
      center: renamed('center', point),
      height: renamed('height', diameter),
      width: renamed('width', diameter),
    },
  ),
  ClutterBehaviourOpacity: behaviour(
    { type: 'opacityBehaviour', to: 0 },
    { 'opacity-start': renamed('from', level), 'opacity-end': renamed('to', level) },
  ),
  ClutterBehaviourPath: behaviour({ type: 'pathBehaviour' }, { path: renamed('path', path) }),
  ClutterBehaviourRotate: behaviour(
    { type: 'rotateBehaviour', ...SWEEP_DEFAULTS, center: { x: 0, y: 0, z: 0 } },
    {
      ...sweep,
      axis: renamed('axis', enumeration({ 'x-axis': 'x', 'y-axis': 'y', 'z-axis': 'z' })),
      'center-x': centerOn('x'),
      'center-y': centerOn('y'),
      'center-z': centerOn('z'),
    },
  ),
  ClutterBehaviourScale: behaviour(
    { type: 'scaleBehaviour' },
    {
      'x-scale-start': renamed('fromX'),
      'x-scale-end': renamed('toX'),
      'y-scale-start': renamed('fromY'),
      'y-scale-end': renamed('toY'),
    },
  ),
};
