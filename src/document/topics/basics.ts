import { Actor } from '../../actors/actor.ts';
import { Image } from '../../actors/image.ts';
import { Rectangle } from '../../actors/rectangle.ts';
import { Text } from '../../actors/text.ts';
import { buildTimeline } from '../animations/timeline.ts';
import { buildTransition } from '../animations/transition.ts';
import { actor, actorProperties } from '../clutter/classes/actor.ts';
import { interval, propertyTransition } from '../clutter/classes/property-transition.ts';
import { rectangle } from '../clutter/classes/rectangle.ts';
import { stage } from '../clutter/classes/stage.ts';
import { text } from '../clutter/classes/text.ts';
import { texture } from '../clutter/classes/texture.ts';
import { timeline } from '../clutter/classes/timeline.ts';
import { readEase, readSet } from '../steps/change.ts';
import { readAll, readLoop, readSequence, readStagger, readStart, readWait } from '../steps/flow.ts';
import { readPlay } from '../steps/play.ts';
import type { Topic } from '../topic.ts';

export const basics: Topic = {
  actors: { actor: Actor, image: Image, rectangle: Rectangle, text: Text },
  animations: { transition: buildTransition, timeline: buildTimeline },
  steps: {
    all: readAll,
    ease: readEase,
    loop: readLoop,
    play: readPlay,
    sequence: readSequence,
    set: readSet,
    stagger: readStagger,
    start: readStart,
    wait: readWait,
  },
  clutterClasses: {
    ClutterActor: actor,
    ClutterInterval: interval,
    ClutterPropertyTransition: propertyTransition,
    ClutterRectangle: rectangle,
    ClutterStage: stage,
    ClutterText: text,
    ClutterTexture: texture,
    ClutterTimeline: timeline,
  },
  clutterActorProperties: actorProperties,
};
