import { resolveCurve } from '../../alpha/alpha.ts';
import { Animator, share } from '../../choreography/animator.ts';
import { stateName } from '../../choreography/state-keys.ts';
import { State } from '../../choreography/state.ts';
import { milliseconds } from '../../time/timing.ts';
import { boolean } from '../../values/types.ts';
import { renamed, type ClutterClass, type Convert } from '../clutter/clutter-class.ts';
import { easingMode } from '../clutter/values.ts';
import type { Build, Loader } from '../loader.ts';
import type { Node } from '../node.ts';
import type { StepReader } from '../script.ts';
import { readGoals } from './animation.ts';
import { listOf } from './animator.ts';

/** `{ "type": "state" }`. When the scene starts, it warps to `initial` and then goes to `state`. */
export const buildState: Build = (node, loader) => {
  const machine = new State(loader.options(node, { duration: milliseconds }, ['transitions', 'initial', 'state']));
  for (const item of loader.list(node.get('transitions'), 'transitions')) readTransition(item, machine, loader);
  const [initial, state] = ['initial', 'state'].map((key) => readName(node.get(key), machine, loader));
  const start = (): void => {
    if (initial) machine.warpTo(initial);
    if (state) machine.goTo(state);
  };
  return Object.assign(machine, { start });
};

/** `{ "state": id, "to": name }` changes state and waits for that, or with `"warp": true` takes no time. */
export const readStateStep: StepReader = (subject, rest, loader) => {
  const { warp } = loader.options(rest, { warp: boolean }, ['to']);
  const machine = loader.reference(subject, State, 'a state machine');
  const name = machine && readName(loader.required(rest, 'to', stateName.expected), machine, loader);
  if (!machine || !name) return undefined;
  return warp ? () => void machine.warpTo(name) : () => machine.goTo(name);
};

function readName(node: Node | undefined, { states }: State, { problems }: Loader): string | undefined {
  if (!node || states.includes(node.string ?? '')) return node?.string;
  return problems.expectedName(node, states, stateName.expected);
}

function readTransition(node: Node, machine: State, loader: Loader): void {
  const checks = { state: stateName, source: stateName, duration: milliseconds };
  const { state, ...options } = loader.options(node, checks, ['animator', 'keys']);
  if (node.members) loader.required(node, 'state', 'the name of the state that it leads to');
  if (typeof state !== 'string') return;
  const id = node.get('animator');
  machine.setTransition(state, { ...options, animator: id && loader.reference(id, Animator, 'an animator') });
  for (const key of loader.list(node.get('keys'), 'keys')) {
    const pace = loader.options(key, { easing: resolveCurve, preDelay: share, postDelay: share }, ['target', 'to']);
    if (!key.members || !loader.required(key, 'to', 'the values that its properties have in the state')) continue;
    const settings = { ...pace, source: options.source as string | undefined };
    for (const [{ target, property }, value] of readGoals(key, loader)) {
      loader.problems.attempt(key, () => machine.setKeys<object>(state, target, { [property]: value }, settings));
    }
  }
}

const key: Convert = (node, translator) => {
  if (!node.items || node.items.length < 4 || node.items.length > 6) {
    return translator.problems.expected(node, '[object, property, mode, value], and perhaps a pre and a post delay');
  }
  const [target, name, mode, value, preDelay, postDelay] = node.items;
  const property = translator.animated(target, name);
  const [easing, converted] = [easingMode(mode, translator), property?.convert(value, translator)];
  if (!property || easing === undefined || converted === undefined) return undefined;
  const to = value.derive({ [property.name]: value.derive(converted) });
  return { target, to, easing: mode.derive(easing), preDelay, postDelay };
};

const transition: Convert = (node, translator) => {
  const [source, state, duration, keys, animator] = ['source', 'target', 'duration', 'keys', 'animator'].map((name) =>
    node.get(name),
  );
  if (!state) return translator.problems.expected(node, 'a transition with a "target" state');
  const waiting = animator?.members
    ? animator.derive({ ...Object.fromEntries(animator.members), autoplay: false })
    : animator;
  return {
    state,
    source: source?.content === null ? undefined : source,
    duration,
    keys: keys && listOf(key)(keys, translator),
    animator: waiting && translator.object(waiting, 'animation', 'ClutterAnimator'),
  };
};

/** ClutterState. */
export const clutterState: ClutterClass = {
  kind: 'animation',
  initial: { type: 'state' },
  properties: {
    duration: renamed('duration'),
    state: renamed('state'),
    transitions: renamed('transitions', listOf(transition)),
  },
};
