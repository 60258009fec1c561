import type { StageState } from '../../src/scene/stage-state.ts';
import type { Provenance, Recorded, RendererIdentity } from './provenance.ts';

const MAX_CHANGES = 5;

const entries = <T>(record: Readonly<Record<string, T>>): Map<string, T> => new Map(Object.entries(record));
const show = (value: string | number | undefined): string => String(value ?? 'the default');

/** Each difference between two states, in the order of the tree. */
export function stateChanges(was: StageState, now: StageState): string[] {
  const [before, after] = [entries(was.actors), entries(now.actors)];
  const changes = [...new Set([...after.keys(), ...before.keys()])].flatMap((actor) => {
    const [old, current] = [before.get(actor), after.get(actor)];
    if (!old) return was.isPartial ? [] : [`${actor} is new`];
    if (!current) return now.isPartial ? [] : [`${actor} is no longer shown`];
    return Object.keys({ ...old, ...current })
      .filter((name) => old[name] !== current[name])
      .map((name) => `${actor}.${name} was ${show(old[name])}, now ${show(current[name])}`);
  });
  const isReordered = changes.length === 0 && String([...before.keys()]) !== String([...after.keys()]);
  return isReordered && !was.isPartial && !now.isPartial ? ['the actors are stacked in another order'] : changes;
}

/** Why two pictures may differ, as clauses. There are none when too little is known of either. */
export function explain(was: Recorded, now: Provenance): string[] {
  if (was.newerVersion)
    return [`the golden is of version ${was.newerVersion}, from a newer Kinora (upgrade to read it)`];
  const [before, after]: RendererIdentity[] = [was.renderer ?? {}, now.renderer ?? {}];
  const parts = Object.keys(after).filter((part) => Object.hasOwn(before, part) && before[part] !== after[part]);
  const versions = parts.map((part) => `the ${part} was ${before[part]}, now ${after[part]}`);
  if (!was.state || !now.state) return versions;
  // A box usually changes because something else has, so boxes come last.
  const isBox = (change: string): number => Number(/^[^ ]*\.(x|y|width|height) was /.test(change));
  const changes = stateChanges(was.state, now.state).sort((a, b) => isBox(a) - isBox(b));
  if (changes.length > MAX_CHANGES) changes.push(`and ${changes.splice(MAX_CHANGES).length} more`);
  if (changes.length > 0) return [...changes, ...versions];
  if (was.state.isPartial || now.state.isPartial)
    return ['the actors that the golden records are unchanged', ...versions];
  if (parts.length > 0) return [`only the ${parts.join(' and the ')} changed`, ...versions];
  return ['no recorded property changed, so look at assets, effects and drawing code'];
}
