import type { Node } from '../../node.ts';
import {
  renamed,
  unused,
  type ClutterClass,
  type ClutterProperties,
  type Convert,
  type Draft,
} from '../clutter-class.ts';
import { color } from '../color.ts';
import type { Translator } from '../translator.ts';
import { enumeration, flag, length } from '../values.ts';
import { actor } from './actor.ts';

const actorAlign = enumeration({ fill: 'fill', start: 'start', center: 'center', end: 'end' });
const binAlign = enumeration({ fixed: 'start', fill: 'fill', start: 'start', end: 'end', center: 'center' });
const requestMode = enumeration({
  'height-for-width': 'heightForWidth',
  'width-for-height': 'widthForHeight',
  'content-size': 'contentSize',
});

const margin: Convert = (node, translator) => {
  const sides = (node.items ?? [node]).map((side) => length(side, translator));
  return sides.every((side) => side !== undefined) ? sides : undefined;
};

/** Each flag that says whether some properties count, and those properties. */
const SWITCHES = {
  'fixed-position-set': ['x', 'y', 'position'],
  'min-height-set': ['minHeight'],
  'min-width-set': ['minWidth'],
  'natural-height-set': ['naturalHeight'],
  'natural-width-set': ['naturalWidth'],
};

/** What every kind of actor has for layout. */
export const layoutProperties: ClutterProperties = {
  ...Object.fromEntries(Object.keys(SWITCHES).map((key) => [key, unused])),
  constraints: (node, draft, translator) => {
    draft.constraints = translator.objects(node.items ? node : node.derive([node]), 'value');
  },
  'layout-manager': (node, draft, translator) => void (draft.layout = translator.object(node, 'value')),
  margin: renamed('margin', margin),
  'margin-bottom': renamed('marginBottom', length),
  'margin-left': renamed('marginLeft', length),
  'margin-right': renamed('marginRight', length),
  'margin-top': renamed('marginTop', length),
  'min-height': renamed('minHeight', length),
  'min-width': renamed('minWidth', length),
  'natural-height': renamed('naturalHeight', length),
  'natural-width': renamed('naturalWidth', length),
  'request-mode': renamed('requestMode', requestMode),
  'text-direction': renamed('textDirection', enumeration({ default: null, ltr: 'ltr', rtl: 'rtl' })),
  'x-align': renamed('xAlign', actorAlign),
  'x-expand': renamed('xExpand', flag),
  'y-align': renamed('yAlign', actorAlign),
  'y-expand': renamed('yExpand', flag),
};

/** ClutterFixedLayout. */
export const fixedLayout: ClutterClass = { kind: 'value', initial: { type: 'fixed' }, properties: { name: unused } };

/** ClutterBinLayout. */
export const binLayout: ClutterClass = {
  kind: 'value',
  initial: { type: 'bin', snapToPixels: true },
  properties: { name: unused, 'x-align': renamed('xAlign', binAlign), 'y-align': renamed('yAlign', binAlign) },
};

/** ClutterBox. */
export const box: ClutterClass = { ...actor, properties: { color: renamed('background', color), 'color-set': unused } };

/** Applies the `-set` flags. */
export function finishLayout(draft: Draft, node: Node, translator: Translator): void {
  for (const [key, names] of Object.entries(SWITCHES)) {
    const given = node.get(key);
    const isSet = given && flag(given, translator);
    if (isSet === false) for (const name of names) delete draft[name];
    else if (isSet && !draft.position) draft[names[0]] ??= 0;
  }
}
