import { describe, expect } from 'vitest';
import { Actor, PropertyTransition, Transition } from 'kinora';
import { scopeTest } from '../../support/in-scope.ts';

const linear = (duration, more) => ({ duration, easing: 'linear', ...more });
const EVENTS = ['transitionStopped', 'transitionsCompleted'];

describe('the easing state', () => {
  scopeTest('a saved state starts from the defaults, and restoring brings back the one before', () => {
    const actor = new Actor();
    const state = () => [actor.easingDuration, actor.easingDelay, actor.easingMode];
    expect(state()).toEqual([0, 0, 'easeOutCubic']);
    Object.assign(actor.saveEasingState(), { easingDuration: 100, easingDelay: 5, easingMode: 'linear' });
    actor.saveEasingState();
    expect(state()).toEqual([250, 0, 'easeOutCubic']);
    actor.restoreEasingState();
    expect(state()).toEqual([100, 5, 'linear']);
    expect(actor.restoreEasingState().easingState).toBeUndefined();
  });

  scopeTest('it must be saved before it is changed or restored', () => {
    const actor = new Actor();
    expect(() => (actor.easingDuration = 5)).toThrow('Actor has no easing state to change (call saveEasingState()');
    expect(() => actor.restoreEasingState()).toThrow('no easing state to restore');
    expect(() => actor.saveEasingState({ duraton: 1 })).toThrow('did you mean "duration"');
    expect(() => actor.saveEasingState(-1)).toThrow('duration is -1');
  });

  scopeTest('a setter tweens after the delay, and goes on once the state is restored', ({ sample }) => {
    const actor = new Actor().withEasing(linear(100, { delay: 50 }), (it) => (it.position = [100, 200]));
    expect(sample(() => [actor.x, actor.y], 0, 50, 100, 150).flat()).toEqual([0, 0, 0, 0, 50, 100, 100, 200]);
    expect(actor.getTransition('x')).toBeUndefined();
  });

  scopeTest('what has nothing between two values is set at once', () => {
    const actor = new Actor({ width: 50 }).saveEasingState().set({ visible: false, width: null });
    expect([actor.visible, actor.width]).toEqual([false, 0]);
  });

  scopeTest('setting again aims the same transition afresh, under the new state', ({ goTo, sample, watch, log }) => {
    const actor = watch(new Actor(), ...EVENTS).withEasing(linear(100), (it) => (it.x = 100));
    const transition = actor.getTransition('x');
    goTo(50);
    actor.withEasing(linear(200), (it) => (it.x = 250));
    expect(actor.getTransition('x')).toBe(transition);
    expect(sample(() => actor.x, 50, 150, 250)).toEqual([50, 150, 250]);
    expect(log).toEqual(['250 transitionStopped x true', '250 transitionsCompleted']);
  });

  scopeTest('a zero duration cancels, as no state does', ({ goTo, sample, watch, log }) => {
    const actor = watch(new Actor(), ...EVENTS).withEasing(100, (it) => it.set({ x: 100, y: 100 }));
    goTo(50);
    actor.withEasing(0, (it) => (it.x = 7)).y = 8;
    expect(sample(() => actor.position, 200)).toEqual([{ x: 7, y: 8 }]);
    expect(log).toEqual(['50 transitionStopped x false', '50 transitionStopped y false']);
  });

  scopeTest('a setter and ease() take over from each other', ({ goTo, sample }) => {
    const actor = new Actor();
    const task = actor.ease({ x: 100 }, linear(100));
    goTo(50);
    actor.withEasing(linear(100), (it) => (it.x = 0));
    goTo(100);
    actor.ease({ x: 125 }, linear(100));
    expect([task.isDone, ...sample(() => actor.x, 150, 200)]).toEqual([true, 75, 125]);
  });

  scopeTest('withEasing restores the state when its function throws', () => {
    const actor = new Actor();
    expect(() => actor.withEasing(100, (it) => (it.opacity = 9))).toThrow('opacity is 9');
    expect(actor.easingDuration).toBe(0);
  });

  scopeTest('an update function writes straight through it', ({ sample }) => {
    const actor = new Actor().saveEasingState();
    new Transition({ duration: 100, update: (t) => (actor.x = 10 * t) }).start();
    expect(sample(() => actor.x, 50, 100)).toEqual([5, 10]);
  });
});

describe('named transitions', () => {
  const slide = (more) => new PropertyTransition({ property: 'x', to: 100, duration: 100, ...more });

  scopeTest('adding one aims and starts it, and it stays unless told otherwise', ({ goTo, watch, log }) => {
    const actor = watch(new Actor(), ...EVENTS);
    const kept = actor.addTransition('kept', slide());
    actor.addTransition('gone', slide({ property: 'y', repeat: 1, removeOnComplete: true }));
    expect(() => actor.addTransition('kept', slide())).toThrow('has a transition "kept" under way already');
    goTo(150);
    expect([kept.target, actor.x, actor.getTransition('gone')?.currentRepeat]).toEqual([actor, 100, 1]);
    goTo(200);
    expect([actor.getTransition('kept'), actor.getTransition('gone')]).toEqual([kept, undefined]);
    kept.start();
    goTo(300);
    expect(log).toEqual([
      '100 transitionStopped kept true',
      '200 transitionStopped gone true',
      '200 transitionsCompleted',
      '300 transitionStopped kept true',
      '300 transitionsCompleted',
    ]);
  });

  scopeTest('its ends may be set after it is added', ({ sample }) => {
    const actor = new Actor();
    actor.addTransition('fade', slide({ property: 'opacity', to: undefined })).to = 0;
    expect(sample(() => actor.opacity, 50)).toEqual([0.5]);
  });

  scopeTest('removing leaves the values where they are', ({ goTo, sample }) => {
    const actor = new Actor();
    actor.addTransition('a', slide());
    actor.ease({ y: 100 }, linear(100));
    goTo(25);
    actor.removeTransition('a').removeTransition('none');
    goTo(50);
    actor.removeAllTransitions();
    expect(sample(() => actor.position, 100)).toEqual([{ x: 25, y: 50 }]);
  });

  scopeTest('a transitionStopped handler can start the next under the same name', ({ sample, watch, log }) => {
    const actor = watch(new Actor(), 'transitionsCompleted').saveEasingState(linear(100));
    actor.once('transitionStopped', () => (actor.x = 0));
    actor.x = 100;
    expect(sample(() => actor.x, 150, 200)).toEqual([50, 0]);
    expect(log).toEqual(['200 transitionsCompleted']);
  });

  scopeTest('destroying an actor ends all that animates it', ({ goTo, clock }) => {
    const actor = new Actor();
    slide({ target: actor }).start();
    actor.addTransition('a', slide({ property: 'y' }));
    const late = actor.ease({ opacity: 0 }, { delay: 500 });
    goTo(50);
    actor.destroy();
    goTo(60);
    expect([actor.x, actor.y, late.isDone, clock.hasFiniteWork]).toEqual([50, 50, true, false]);
  });
});
