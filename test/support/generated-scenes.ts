import fc from 'fast-check';
import * as kinora from 'kinora';

const { Actor, ease, loop, PropertyTransition, Rectangle, sequence, stagger, Timeline, Transition, wait } = kinora;

// Round times make events meet at one instant and on frames; the others fall between frames.
const span = fc.oneof(fc.constantFrom(50, 100, 200), fc.integer({ min: 20, max: 400 }), fc.constant(100 / 3));
const timing = fc.record({
  duration: span,
  delay: fc.oneof(fc.constant(0), span),
  easing: fc.constantFrom('linear', 'easeOutBack', 'easeInOutElastic', 'steps(3)', 'spring(bounce: 0.4)'),
  repeat: fc.constantFrom(0, 0, 1, 2, -1),
  autoReverse: fc.boolean(),
});
const common = { actor: fc.nat(3), property: fc.constantFrom('x', 'x', 'width', 'rotationY', 'opacity') };
const kind = (name, fields = {}) => fc.record({ kind: fc.constant(name), ...common, ...fields });

/** Scenes as data: lists of actions, some of which hold the actions of their handlers. */
export const plans = fc.letrec((tie) => {
  const then = fc.array(tie('action'), { maxLength: 3 });
  const leaf = fc.oneof(
    kind('ease', { timing }),
    kind('easeData', { timing }),
    kind('jitter', { timing }),
    kind('update', { timing }),
    ...['set', 'copy', 'spawn', 'raise'].map((name) => kind(name)),
    kind('wait', { span }),
    kind('control', { call: fc.constantFrom('start', 'pause', 'stop', 'rewind', 'skip', 'seek', 'reverse'), span }),
  );
  return {
    action: fc.oneof(
      { maxDepth: 2 },
      leaf,
      kind('transition', { timing, then }),
      kind('timeline', { timing, then, event: fc.constantFrom('completed', 'markerReached', 'stopped') }),
      kind('stagger', { span, then }),
      kind('loop', { span, then }),
    ),
    plan: fc.array(tie('action'), { minLength: 4, maxLength: 10 }),
  };
}).plan;

/** The `play` function of a plan. It draws all its values from `Math.random`. */
export const playOf = (plan) =>
  function* ({ stage }) {
    const square = (parent) => parent.add(new Rectangle({ size: [20, 20], y: Math.random() * 100 }));
    const group = stage.add(new Actor({ background: 'blue', pivot: 0.5 }));
    const actors = [group, square(group), square(group), square(stage)];
    const data = { level: 0 };
    const timelines = [];
    let budget = 150;

    const valueFor = (property) => Math.random() * (property === 'opacity' ? 1 : 80);
    const later = (actions) => actions.map((action) => () => perform(action));
    const listen = (timeline, event, actions) => {
      timelines.push(timeline);
      timeline.on(event, () => actions.forEach(perform));
      // This is called once a frame, and must not disturb the numbers that the rest of the scene draws.
      if (timelines.length % 2 === 0) timeline.on('newFrame', () => Math.random() + group.width);
      return timeline.start();
    };

    function perform({ kind, actor: index, property, timing, span, then, event, call }) {
      // Handlers that restart each other could multiply without limit.
      if (budget-- <= 0) return undefined;
      const actor = actors[index];
      const timeline = timelines[index % timelines.length];
      const actions = {
        ease: () => actor.ease({ [property]: valueFor(property) }, timing),
        easeData: () => ease(data, { level: valueFor('x') }, timing),
        jitter() {
          const target = square(stage);
          const update = (progress) => (target.x = progress * actor.x + data.level + Math.random());
          return new Transition({ ...timing, update }).start();
        },
        update: () => new Transition({ ...timing, update: (t) => (actor.rotationY = 40 * t) }).start(),
        set: () => void (actor[property] = valueFor(property)),
        copy: () => void (actor.y = (actors[(index + 1) % 4].width + data.level + Date.now()) % 100),
        spawn: () => square(actor).ease({ x: actor.x }, 100),
        raise: () => void actor.raise(),
        wait: () => wait(span),
        control() {
          if (call !== 'reverse') timeline?.[call](span);
          else if (timeline) timeline.direction = timeline.direction === 'forward' ? 'backward' : 'forward';
        },
        transition() {
          const options = { ...timing, target: actor, property, to: valueFor(property) };
          return listen(new PropertyTransition(options), 'completed', then);
        },
        timeline: () => listen(new Timeline({ ...timing, markers: { half: { progress: 0.5 } } }), event, then),
        stagger: () => stagger(span, later(then)),
        loop: () => loop(() => sequence(later(then), wait(span))),
      };
      return actions[kind]();
    }

    yield stagger(50, later(plan));
  };
