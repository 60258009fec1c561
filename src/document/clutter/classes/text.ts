import { renamed, unused, type ClutterClass } from '../clutter-class.ts';
import { color } from '../color.ts';
import { readFontName } from '../font-name.ts';
import { enumeration, flag, translatable } from '../values.ts';
import { actorDefaults } from './actor.ts';

/** ClutterText. */
export const text: ClutterClass = {
  kind: 'actor',
  initial: { type: 'text', ...actorDefaults, color: '#000000', fontFamily: 'sans-serif', fontSize: 16, wrap: false },
  properties: {
    activatable: unused,
    color: renamed('color', color),
    'font-description': readFontName,
    'font-name': readFontName,
    'line-alignment': renamed('textAlign', enumeration({ left: 'start', center: 'center', right: 'end' })),
    'line-wrap': renamed('wrap', flag),
    selectable: unused,
    text: renamed('text', translatable),
  },
};
