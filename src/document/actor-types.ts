/*
 * To add a type of actor, add a line here. Its JSON keys are its class's property table, and its constructor must work
 * with no arguments: the whole tree is made before any property is set, so that a property may name a later actor.
 */
import { Actor } from '../actors/actor.ts';
import { Image } from '../actors/image.ts';
import { Rectangle } from '../actors/rectangle.ts';
import { Text } from '../actors/text.ts';

/** The classes that an actor's `type` may name. */
export const actorTypes: Readonly<Record<string, new () => Actor>> = {
  actor: Actor,
  image: Image,
  rectangle: Rectangle,
  text: Text,
};
