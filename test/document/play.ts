import { sceneFromJson } from '../../src/document/index.ts';
import { Playback } from '../../src/scene/playback.ts';
import { Scope } from '../../src/scene/scope.ts';
import { toMs, toTicks } from '../../src/time/ticks.ts';

const host = {
  imageSize: () => ({ width: 96, height: 72 }),
  layoutText: () => ({
    key: '',
    width: 0,
    minWidth: 0,
    height: 0,
    bounds: { x: 0, y: 0, width: 0, height: 0 },
    lines: [],
  }),
  warn() {},
};

const textOf = (document) => (typeof document === 'string' ? document : JSON.stringify(document));

/** Loads a document, given as text or as data, with no renderer behind it. */
export function play(document, params = {}) {
  const warnings = [];
  const scene = sceneFromJson(textOf(document), 'a.json', (message) => warnings.push(message));
  const start = () => new Playback(scene, new Scope({ seed: 0, host }), { params, transparent: false });
  const playback = start();
  const seek = (ms) => playback.seek(toTicks(ms));
  const find = (actor, id) => (actor.id === id ? actor : actor.children.map((child) => find(child, id)).find(Boolean));
  return {
    scene,
    warnings,
    duration: () => toMs(start().findEnd()),
    stage: (ms = 0) => (seek(ms), playback.stage),
    actor: (id, ms = 0) => (seek(ms), find(playback.stage, id)),
    box: (id, ms = 0) => (seek(ms), playback.inspect()[id]?.box),
  };
}

/** The lines of the error that a document gets. */
export function errorsOf(document, params = {}) {
  try {
    play(document, params).stage();
  } catch (error) {
    if (error.name === 'InputError') return error.message.split('\n');
    throw error;
  }
  return [];
}

/** The same, less `file:line:column: `. */
export const complaintsOf = (document, params = {}) =>
  errorsOf(document, params).map((line) => line.replace(/^a\.json:\d+:\d+: /, ''));
