import { NeverEnds } from '../../src/scene/find-end.ts';
import type { Ticks } from '../../src/time/ticks.ts';
import { mixToScratch } from '../audio/mix.ts';
import type { ScratchFile } from '../audio/scratch-file.ts';
import type { FrameRange } from './frame-range.ts';
import type { Take } from './take.ts';

/**
 * Plays a scene ahead, which checks its assets. The function that it gives mixes the sound of a range into a temporary
 * WAV file for the caller to remove. There is none if nothing has been heard by the range's end, or if the output
 * cannot hold sound.
 */
export async function survey(
  take: Take,
  range: FrameRange,
  { hasSound, signal }: { readonly hasSound?: boolean; readonly signal?: AbortSignal },
): Promise<(() => Promise<ScratchFile>) | undefined> {
  const { player, rate } = take;
  const [from, to] = [rate.timeOf(range.first), rate.timeOf(range.end)];
  const heard = await player.survey(to);
  if (!hasSound || heard.length === 0) return undefined;
  // Sounds fade out where the survey ends, and a part of the scene has to sound as it does in the whole.
  const end = await endOf(take);
  const sounds = end > to ? await player.survey(end) : heard;
  return () => mixToScratch({ sounds, clips: player.assets.clips, from, to, signal });
}

/** Where the last frame ends; 0 for a scene that never does. */
async function endOf(take: Take): Promise<Ticks> {
  try {
    return take.rate.timeOf(take.rate.frameFrom(await take.duration()));
  } catch (error) {
    if (error instanceof NeverEnds) return 0;
    throw error;
  }
}
