import { trimmed, type MediaSpan } from '../media/media-time.ts';
import type { PropertyObject } from '../properties/property-object.ts';
import type { Values } from '../properties/property.ts';
import type { Host } from '../scene/host.ts';
import { toTicks, type Ticks } from '../time/ticks.ts';
import type { CLIP_PROPERTIES } from './clip-properties.ts';
import type { Medium } from './clip-run.ts';
import { Envelope } from './envelope.ts';
import type { Sound } from './sound.ts';
import { Soundtrack } from './soundtrack.ts';

/** A Video or an Audio. */
type Clip = PropertyObject & { readonly values: Values<typeof CLIP_PROPERTIES> };

/** How long a file is, and whether there is anything to hear in it. */
type Measure = (host: Host, source: string) => { readonly duration: Ticks; readonly hasSound: boolean };

/** How a video or a sound file plays. */
export const recording = (measure: Measure): Medium<Clip> => ({
  startsByItself: ({ values }) => values.autoplay,
  plan({ values, scope }, now) {
    const { source, start, speed, loop } = values;
    const pace = { start: now + toTicks(start), speed };
    if (source === null) return { ...pace, from: 0, to: 0, plays: 1 };
    const whole = { from: 0, to: measure(scope.host, source).duration };
    return { ...pace, ...trimmed(whole, values, 'file'), plays: loop ? Infinity : 1 };
  },
  sound(clip, span) {
    const { source } = clip.values;
    return source !== null && measure(clip.scope.host, source).hasSound ? record(clip, source, span) : undefined;
  },
});

function record(clip: Clip, source: string, span: MediaSpan): () => void {
  const { clock } = clip.scope;
  const soundtrack = Soundtrack.of(clip.scope);
  const envelope = new Envelope();
  const unmeter = soundtrack.meter(() => {
    clip.drivers.sync();
    envelope.record(clock.now, clip.values.muted ? 0 : clip.values.volume);
  });
  let cut: Ticks = Infinity;
  soundtrack.contribute((): Sound[] => {
    const { start, from: trimStart, to: trimEnd, speed, plays } = span;
    const end = Math.min(cut, clock.now);
    const { fadeIn, fadeOut } = clip.values;
    const gain = end > start ? envelope.faded({ start, end, fadeIn: toTicks(fadeIn), fadeOut: toTicks(fadeOut) }) : [];
    if (gain.length === 0) return [];
    return [{ source, owner: String(clip), start, end, trimStart, trimEnd, offset: 0, speed, loop: plays > 1, gain }];
  });
  return () => {
    unmeter();
    cut = clock.now;
  };
}
