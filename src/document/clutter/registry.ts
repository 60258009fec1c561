/*
 * To add a class: write a ClutterClass in a new file under classes/, and add a line here. It only renames and
 * converts, into a type that a JSON scene has (see the registries one folder up); the loader checks the result.
 *
 * To give every actor a property, add a line to `actorProperties` in classes/actor.ts. A child's layout properties go
 * there under their full names, such as `layout::left-attach`. A property that holds other objects, inline or by id,
 * converts with `translator.object()` or `translator.objects()`.
 */
import { actor } from './classes/actor.ts';
import { interval, propertyTransition } from './classes/property-transition.ts';
import { rectangle } from './classes/rectangle.ts';
import { stage } from './classes/stage.ts';
import { text } from './classes/text.ts';
import { texture } from './classes/texture.ts';
import { timeline } from './classes/timeline.ts';
import type { ClutterClass } from './clutter-class.ts';

/** The classes that a ClutterScript file may name. */
export const clutterClasses: ReadonlyMap<string, ClutterClass> = new Map([
  ['ClutterActor', actor],
  ['ClutterGroup', actor],
  ['ClutterInterval', interval],
  ['ClutterPropertyTransition', propertyTransition],
  ['ClutterRectangle', rectangle],
  ['ClutterStage', stage],
  ['ClutterText', text],
  ['ClutterTexture', texture],
  ['ClutterTimeline', timeline],
]);
