import type { Data, Node } from '../node.ts';
import type { Translator } from './translator.ts';

/** The object of a JSON scene that a ClutterScript object is turning into. */
export type Draft = Record<string, Data | undefined>;

/**
 * Turns Clutter's spelling of a value into a JSON scene's. On bad input it reports to `translator.problems` and returns
 * `undefined`; or it returns the node as it is, for the loader to judge.
 */
export type Convert = (node: Node, translator: Translator) => Data | undefined;

/** A property that has one counterpart in a JSON scene. Only these can be animated. */
export interface RenamedProperty {
  readonly name: string;
  readonly convert: Convert;
}

/** A counterpart, or code that writes what it likes into the draft. */
export type ClutterProperty = RenamedProperty | ((node: Node, draft: Draft, translator: Translator) => void);

export type ClutterProperties = Readonly<Record<string, ClutterProperty>>;

/** How to translate the objects of one class of Clutter's. */
export interface ClutterClass {
  /** Where its objects end up: in the tree of actors, in `animations`, or as the value of a property. */
  readonly kind: 'stage' | 'actor' | 'animation' | 'value';
  /** What each draft starts as: the `type`, and those of Clutter's defaults that differ from ours. */
  readonly initial: Readonly<Draft>;
  /** By Clutter's hyphenated names. To inherit, spread the parent class's. */
  readonly properties: ClutterProperties;
  /** Runs last, for whatever depends on several properties. `node` is the ClutterScript object. */
  finish?(draft: Draft, node: Node, translator: Translator): void;
}

/** The property is `name` in a JSON scene. */
export const renamed = (name: string, convert: Convert = (node) => node): RenamedProperty => ({ name, convert });

/** The property changes nothing in a rendered picture, or `finish` reads it. */
export const unused: ClutterProperty = () => {};
