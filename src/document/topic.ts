import type { Actor } from '../actors/actor.ts';
import type { ClutterClass, ClutterProperties } from './clutter/clutter-class.ts';
import type { Build, ObjectTypes } from './loader.ts';
import type { StepReader } from './script.ts';

/** The words that one part of the engine adds to JSON scenes and to ClutterScript. `vocabulary.ts` joins them all. */
export interface Topic {
  /**
   * The classes that an actor's `type` may name. The JSON keys are the class's property table. The constructor must
   * work with no arguments: the whole tree is made before any property is set, so a property may name a later actor.
   */
  readonly actors?: Readonly<Record<string, new () => Actor>>;
  /**
   * The `{ "type": ... }` objects that a property takes, alone or in a list: `layout: { box: fromTable(BoxLayout) }`.
   * The property's ValueType sees the instances. A reference needs no entry: where a ValueType refuses a string but
   * takes the object that has it as its id, it gets that object.
   */
  readonly objects?: ObjectTypes;
  /**
   * The types in `animations`. Each is built once every actor exists, and must start nothing. If the result has a
   * `start()`, that is called at time 0 unless the item says `"autoplay": false`.
   */
  readonly animations?: Readonly<Record<string, Build>>;
  /** A script's steps, by the key that names each. A reader checks at once, and acts in the function that it returns. */
  readonly steps?: Readonly<Record<string, StepReader>>;
  /** Clutter's classes. They only rename and convert, into what a JSON scene has; the loader checks the result. */
  readonly clutterClasses?: Readonly<Record<string, ClutterClass>>;
  /** What all of Clutter's actors have. A child's layout properties go by their full names: `layout::left-attach`. */
  readonly clutterActorProperties?: ClutterProperties;
  /** Runs for each of Clutter's actors, before its class's own `finish`. */
  readonly finishClutterActor?: ClutterClass['finish'];
}
