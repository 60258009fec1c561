import { byId, element } from './dom.ts';
import type { Picked } from '../protocol.ts';

/** Outlines an actor and lists its properties, or shows `hint` when there is none. */
export function showActor(actor: Picked | null, hint = 'Click an actor in the picture.'): void {
  byId('outline').setAttribute('points', actor?.quad.join(' ') ?? '');
  if (!actor) return byId('inspector').replaceChildren(element('p', hint));
  const rows = Object.entries(actor.properties).flatMap(([name, value]) => [
    element('dt', name),
    element('dd', format(value)),
  ]);
  byId('inspector').replaceChildren(element('h3', actor.path.slice(1).join(' › ')), element('dl', ...rows));
}

function format(value: unknown): string {
  if (typeof value === 'string') return value;
  return JSON.stringify(value, (_key, part: unknown) => (typeof part === 'number' ? Number(part.toFixed(3)) : part));
}
