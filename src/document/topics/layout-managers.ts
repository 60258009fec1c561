import { BoxLayout, FlowLayout, GridLayout } from '../../layout/managers/index.ts';
import { renamed, unused, type ClutterClass, type ClutterProperty, type Convert } from '../clutter/clutter-class.ts';
import { enumeration, extent, flag, length } from '../clutter/values.ts';
import { fromTable } from '../loader.ts';
import type { Topic } from '../topic.ts';

const readOrientation = enumeration({ horizontal: 'horizontal', vertical: 'vertical' });
const orientation = renamed('orientation', readOrientation);

const lines = {
  orientation,
  'column-spacing': renamed('columnSpacing', length),
  'row-spacing': renamed('rowSpacing', length),
};

const box: ClutterClass = {
  kind: 'value',
  initial: { type: 'box', legacyPacking: true },
  properties: {
    orientation,
    vertical: renamed('orientation', (node, translator) => (flag(node, translator) ? 'vertical' : 'horizontal')),
    spacing: renamed('spacing', length),
    homogeneous: renamed('homogeneous', flag),
    'pack-start': renamed('packStart', flag),
    // A file's first layout is never animated, and a later one follows each child's easing state.
    'use-animations': unused,
    'easing-mode': unused,
    'easing-duration': unused,
  },
};

const flow: ClutterClass = {
  kind: 'value',
  initial: { type: 'flow' },
  properties: {
    ...lines,
    homogeneous: renamed('homogeneous', flag),
    'snap-to-grid': renamed('snapToGrid', flag),
    'min-column-width': renamed('minColumnWidth', length),
    'max-column-width': renamed('maxColumnWidth', extent),
    'min-row-height': renamed('minRowHeight', length),
    'max-row-height': renamed('maxRowHeight', extent),
  },
};

const grid: ClutterClass = {
  kind: 'value',
  initial: { type: 'grid' },
  properties: {
    ...lines,
    'column-homogeneous': renamed('columnHomogeneous', flag),
    'row-homogeneous': renamed('rowHomogeneous', flag),
  },
};

/** A `layout::` property, which becomes a key of the child's `layoutData`. */
const childProperty =
  (name: string, convert: Convert = (node) => node): ClutterProperty =>
  (node, draft, translator) => {
    const value = convert(node, translator);
    if (value !== undefined) draft.layoutData = { ...(draft.layoutData as object), [name]: node.derive(value) };
  };

/** A bin's children use the same key, with two more names. */
const alignment = enumeration({ start: 'start', end: 'end', center: 'center', fixed: 'start', fill: 'fill' });

/** To Clutter, -1 means that the child is not attached. */
const attachment: Convert = (node) => (node.number === -1 ? null : node);

export const layoutManagers: Topic = {
  objects: { layout: { box: fromTable(BoxLayout), flow: fromTable(FlowLayout), grid: fromTable(GridLayout) } },
  clutterClasses: { ClutterBoxLayout: box, ClutterFlowLayout: flow, ClutterGridLayout: grid },
  clutterActorProperties: {
    'layout::expand': childProperty('expand', flag),
    'layout::x-fill': childProperty('xFill', flag),
    'layout::y-fill': childProperty('yFill', flag),
    'layout::x-align': childProperty('xAlign', alignment),
    'layout::y-align': childProperty('yAlign', alignment),
    'layout::left-attach': childProperty('column', attachment),
    'layout::top-attach': childProperty('row', attachment),
    'layout::width': childProperty('columnSpan'),
    'layout::height': childProperty('rowSpan'),
  },
  // Clutter's horizontal boxes and grids have their container settle its height first.
  finishClutterActor(draft, node, translator) {
    const manager = node.get('layout-manager') ?? node.get('layout_manager');
    const definition = manager && translator.definition(manager);
    const type = definition && translator.classOf(definition);
    if (!definition || (type !== box && type !== grid)) return;
    const way = definition.get('orientation');
    const isVertical = way ? readOrientation(way, translator) === 'vertical' : definition.get('vertical')?.content;
    if (!isVertical) draft.requestMode ??= 'widthForHeight';
  },
};
