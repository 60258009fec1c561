import { Audio } from '../../clips/audio.ts';
import { Video } from '../../clips/video.ts';
import { Lottie } from '../../media/lottie.ts';
import { asset } from '../../values/types.ts';
import type { Build } from '../loader.ts';
import type { StepReader } from '../script.ts';
import type { Topic } from '../topic.ts';

/** `{ "type": "audio" }`. Like every item of `animations`, it is started by the scene, and not by being made. */
const buildAudio: Build = (node, loader) => {
  loader.required(node, 'source', "the sound's file");
  return new Audio({ ...loader.properties(node, Audio), autoplay: false });
};

/** `{ "audio": file, ... }` plays a sound where the script has got to, and waits for its end. */
const readAudio: StepReader = (subject, rest, loader) => {
  const properties = { ...loader.properties(rest, Audio), source: loader.input(subject, asset, 'source') as string };
  return () => new Audio(properties);
};

/** `{ "stop": id }` ends a video, a sound or a Lottie. */
const readStop: StepReader = (subject, rest, loader) => {
  loader.options(rest, {});
  const named = subject.string !== undefined && loader.ids.has(subject.string) && loader.ids.objectOf(subject);
  const isPicture = named instanceof Video || named instanceof Lottie;
  const clip = isPicture ? named : loader.reference(subject, Audio, 'a video, a sound or a Lottie');
  return clip && (() => clip.stop());
};

export const clips: Topic = {
  actors: { video: Video },
  animations: { audio: buildAudio },
  steps: { audio: readAudio, stop: readStop },
};
