/*
 * To let a property take `{ "type": ... }` objects, alone or in a list, add its name and its types here:
 *
 *   layout: { box: fromTable(BoxLayout), flow: fromTable(FlowLayout) },
 *
 * `fromTable` (in loader.ts) suits a class made by `withProperties`; for any other, write a `Build` in a file of its
 * own. The property's ValueType then sees the instance, or a list of them. A nested object may have an `id`.
 *
 * A reference needs no line: where a ValueType refuses a string but takes the actor, animation or nested object that
 * has it as its id, it gets that object. The same goes for a list of ids, and for ids defined later in the file.
 */
import type { ObjectTypes } from './loader.ts';

/** The nested objects of a JSON scene, by the property that holds them and then by `type`. */
export const objectTypes: ObjectTypes = {};
