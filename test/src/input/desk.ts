import { defineScene, wait } from '../../../src/index.ts';
import { Playback } from '../../../src/scene/playback.ts';
import { Scope } from '../../../src/scene/scope.ts';
import { FrameRate } from '../../../src/time/frame-rate.ts';
import { typesetter } from '../../render/text/setting.ts';

const host = { layoutText: (request) => typesetter.layout(request) };

/** A new instance of a 400 by 300 scene that has real fonts. */
export const open = (play, fps = 30) =>
  new Playback(defineScene({ width: 400, height: 300, play }), new Scope({ seed: 0, host }), {
    rate: new FrameRate(fps),
  });

/** Plays a script with assertions in it, and fails unless it gets to its end. */
export function run(script) {
  let isDone = false;
  const playback = open(function* (context) {
    const { pointer, keyboard } = context.stage;
    yield* script({ ...context, pointer, keyboard, paint: () => playback.paint() });
    isDone = true;
    // A scene that uses the pointer and takes no time has no end to find.
    yield wait(1);
  });
  playback.findEnd();
  if (!isDone) throw new Error('the script did not end');
}

/** The list that some events of some emitters are noted in, as `id:event`. */
export function record(emitters, ...names) {
  const log = [];
  for (const it of emitters) for (const name of names) it.on(name, () => log.push(`${it.id ?? 'stage'}:${name}`));
  return log;
}
