import { Actor } from '../actors/actor.ts';
import { InputError } from '../errors/errors.ts';
import { withProperties } from '../properties/with-properties.ts';
import { all, wait } from '../script/flow.ts';
import { ScriptRun, type Step } from '../script/step.ts';
import { milliseconds } from '../time/timing.ts';
import type { Size } from '../values/geometry.ts';
import { boolean, either, rect } from '../values/types.ts';
import { checkKeys, readValue, type ValueType } from '../values/value-type.ts';
import { NestedScene } from './nested-scene.ts';
import { changeType, heading, playChange, readChange, type SceneChange } from './scene-change.ts';
import { paramValues, sceneReference, type SceneReference } from './scene-types.ts';

/** One scene of a series. */
export interface SeriesEntry {
  readonly scene: SceneReference;
  readonly params?: Readonly<Record<string, unknown>>;
  /** In milliseconds, changes included. By default the scene's own. */
  readonly duration?: number;
  /** How it comes in. By default it cuts. */
  readonly transition?: SceneChange | SceneChange['type'];
}

type Entry = SeriesEntry & { readonly transition?: Required<SceneChange> };

function readEntries(input: unknown): Entry[] {
  if (!Array.isArray(input)) throw new InputError('it is not a list');
  return input.map((item: unknown, index) => {
    const place = `[${index}]`;
    const entry = (sceneReference.read(item) ? { scene: item } : item) as SeriesEntry;
    checkKeys(entry, ['scene', 'params', 'duration', 'transition'], place);
    const { scene, params = {}, duration, transition } = entry;
    return {
      scene: readValue(sceneReference, scene, `${place}.scene`),
      params: readValue(paramValues, params, `${place}.params`),
      duration: duration === undefined ? undefined : readValue(milliseconds, duration, `${place}.duration`),
      transition: transition === undefined ? undefined : readChange(transition, `${place}.transition`),
    };
  });
}

function attempt(input: unknown): Entry[] | InputError {
  try {
    return readEntries(input);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

const change = {
  type: 'object',
  properties: { type: changeType.schema, duration: milliseconds.schema, direction: heading.schema, easing: {} },
  required: ['type'],
};

const entries: ValueType<readonly Entry[], readonly (SeriesEntry | SceneReference)[]> = {
  name: 'series entry list',
  expected: 'a list of scenes, or of { scene, params, duration, transition }',
  schema: {
    type: 'array',
    items: {
      type: ['string', 'object'],
      properties: {
        scene: sceneReference.schema,
        params: paramValues.schema,
        duration: milliseconds.schema,
        transition: { anyOf: [changeType.schema, change] },
      },
      required: ['scene'],
    },
  },
  paths: { items: { ...sceneReference.paths, members: { scene: sceneReference.paths } } },
  read: (input) => [attempt(input)].find((result) => Array.isArray(result)),
  hint: (input) => ` (${(attempt(input) as InputError).message})`,
};

/** Plays scenes one after another, from when it is made. Only those that are on screen exist. */
export class Series extends withProperties(Actor, 'Series', {
  scenes: {
    type: entries,
    default: [],
    affects: 'layout',
    doc: 'The scenes, and how each comes in. Read as it starts.',
  },
  clip: { type: either(rect, boolean), default: true, doc: 'Whether what slides out of its box is hidden.' },
}) {
  readonly #run = new ScriptRun(this.#play());

  constructor(properties?: Partial<Series['$inputs']>) {
    super(properties);
    this.on('destroy', () => this.#run.cancel());
  }

  /** Lets a script wait for its end. */
  toStep(): Step {
    return this.#run;
  }

  /** By default it has the size of its first scene. */
  override measureContent(): Size | null {
    const first = this.values.scenes.at(0)?.scene;
    return typeof first === 'string' ? this.scope.host.readScene(first) : (first ?? null);
  }

  *#play(): Generator<Step, void, void> {
    const { scenes } = this.values;
    let old: Actor | undefined;
    for (const [index, { scene, params, duration, transition }] of scenes.entries()) {
      const size = { width: this.width, height: this.height };
      const holder = this.add(new Actor({ size }));
      const shown = holder.add(new NestedScene({ scene, params, trimEnd: duration, size }));
      const [arrival, departure] = [transition, scenes[index + 1]?.transition].map((it) => it?.duration ?? 0);
      const length = this.#lengthOf(shown, index, arrival + departure);
      const seeThrough = shown.inner!.scene.background.a < 1;
      if (transition) yield all(playChange(transition, old, holder, size, seeThrough));
      holder.clip = false;
      old?.destroy();
      old = holder;
      yield wait(length - arrival - departure);
    }
  }

  #lengthOf(shown: NestedScene, index: number, changes: number): number {
    let length: number;
    try {
      length = shown.duration;
      shown.inner!.at(0);
    } catch (error) {
      throw InputError.at(this, InputError.at(`scenes[${index}]`, error));
    }
    if (length !== Infinity && length >= changes) return length;
    const fault =
      length === Infinity
        ? 'never ends, expected a duration beside it'
        : `lasts ${length} ms, expected at least the ${changes} ms that its transitions take`;
    throw InputError.at(this, new InputError(`scenes[${index}] ${fault}`));
  }
}
