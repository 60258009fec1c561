import { PropertyObject } from '../properties/property-object.ts';
import { withProperties } from '../properties/with-properties.ts';
import { CLIP_PROPERTIES } from './clip-properties.ts';
import { playable } from './playable.ts';
import { recording } from './recording.ts';

/** A sound from a file. It plays from the instant when it is made, and a script can wait for its end with `yield`. */
export class Audio extends playable(
  withProperties(PropertyObject, 'Audio', CLIP_PROPERTIES),
  recording((host, source) => ({ duration: host.clips.soundDuration(source), hasSound: true })),
) {}
