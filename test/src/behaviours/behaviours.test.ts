import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as k from '../../../src/index.ts';
import { toTicks } from '../../../src/time/ticks.ts';
import { inScope, scopeTest } from '../../support/in-scope.ts';
import { open, openAt } from '../../support/playback.ts';

const CORNER = 'M 0 0 H 30 V 70';
const playing = (timing = {}, easing = 'linear') => new k.Alpha({ timeline: new k.Timeline(timing).start(), easing });

scopeTest('a behaviour poses its actors until they are removed or destroyed', ({ watch, goTo, log }) => {
  const [a, b, c] = ['a', 'b', 'c'].map((id) => new k.Actor({ id }));
  const fade = watch(new k.OpacityBehaviour({ alpha: playing() }), 'applied', 'removed').apply(a, b, c, a);
  goTo(250);
  fade.remove(a);
  b.destroy();
  goTo(500);
  expect([a.opacity, c.opacity, fade.actors.length, fade.isApplied(c)]).toEqual([0.25, 0.5, 1, true]);
  expect(log.slice(2)).toEqual(['0 applied Actor "c"', '250 removed Actor "a"', '250 removed Actor "b"']);
  expect(() => fade.apply(b)).toThrow('destroyed');
});

scopeTest("an actor's behaviours are a property", ({ goTo }) => {
  const rise = new k.DepthBehaviour({ alpha: playing(), from: 20, to: 100 });
  const actor = new k.Actor({ behaviours: [rise] });
  goTo(500);
  rise.to = 200;
  expect(actor.z).toBe(110);
  actor.behaviours = [];
  expect(rise.actors).toHaveLength(0);
  expect(rise.apply(actor) === actor.behaviours[0]).toBe(true);
});

scopeTest("a user's behaviour follows a new alpha", ({ sample }) => {
  class Slide extends k.Behaviour {
    pose(actor, alpha) {
      actor.x = 100 * alpha;
    }
  }
  const actor = new k.Actor();
  new Slide().apply(actor).alpha = playing({}, 'easeInQuad');
  expect(sample(() => actor.x, 500, 2000)).toEqual([25, 100]);
});

test.each([
  [90, 0, null, 45],
  [90, 0, 'clockwise', 225],
  [0, 90, 'counterclockwise', -135],
  [10, 10, 'clockwise', 190],
  [0, 720, 'clockwise', 360],
])('half-way from %d to %d, going %s, is %d', (from, to, direction, angle) => {
  inScope(({ sample }) => {
    const actor = new k.Actor();
    new k.RotateBehaviour({ alpha: playing(), from, to, direction }).apply(actor);
    expect(sample(() => actor.rotation, 500)).toEqual([angle]);
  });
});

test.each([
  [{}, 'linear', '0:0 300:1 1000:2'],
  [{ direction: 'backward', delay: 5 }, 'linear', '5:2 705:1 1005:0'],
  [{ repeat: 1 }, 'linear', '0:0 300:1 1000:2 1000:0 1300:1 2000:2'],
  [{ repeat: 1, autoReverse: true }, 'linear', '0:0 300:1 1000:2 1700:1 2000:0'],
  [{}, 'easeInQuad', '0:0 547.723:1 1000:2'],
  [{}, (t) => 1 - Math.abs(1 - 2 * t), '0:0 150:1 500:2 850:1 1000:0'],
  [{ duration: 0 }, 'linear', '0:2'],
])('knots are reached at their instants: %j, %s', (timing, easing, expected) => {
  for (const [step, listens] of [
    [3000, false],
    [50, false],
    [7, true],
  ]) {
    inScope(({ clock, goTo }) => {
      const alpha = playing(timing, easing);
      const seen = [];
      if (listens) alpha.timeline.on('completed', () => {});
      new k.PathBehaviour({ alpha, path: CORNER }).on('knotReached', (knot) =>
        seen.push(`${+(clock.now / toTicks(1)).toFixed(3)}:${knot}`),
      );
      for (let ms = 0; ms <= 3000; ms += step) goTo(ms);
      expect(seen.join(' ')).toBe(expected);
    });
  }
});

scopeTest('knots wait for a pause, and follow an edit of the path', ({ watch, goTo, log }) => {
  const [alpha, path, actor] = [playing(), new k.Path(CORNER), new k.Actor()];
  watch(new k.PathBehaviour({ alpha, path }).apply(actor), 'knotReached');
  goTo(100);
  alpha.timeline.pause();
  goTo(600);
  alpha.timeline.start();
  path.description = 'M 0 0 H 50 V 50';
  goTo(2000);
  expect(log.map((line) => Math.round(parseFloat(line)))).toEqual([0, 1000, 1500]);
  expect(actor.position).toEqual({ x: 50, y: 50 });
});

scopeTest('followPath faces forwards, and ends with its actor', ({ sample }) => {
  const [actor, doomed] = [new k.Actor(), new k.Actor()];
  const [trip, cut] = [k.followPath(actor, CORNER, { autoRotate: 90 }), k.followPath(doomed, CORNER)];
  const pose = () => [actor.x, actor.y, actor.rotation, trip.isDone];
  expect(sample(pose, 150)).toEqual([[15, 0, 90, false]]);
  doomed.destroy();
  expect(cut.isDone).toBe(true);
  expect(sample(pose, 1000)).toEqual([[30, 70, 180, true]]);
});

scopeTest('a path constraint tells of the nodes that its offset comes to', ({ watch, goTo, log }) => {
  const rail = watch(new k.PathConstraint({ path: CORNER }), 'nodeReached');
  rail.ease({ offset: 1 }, { duration: 1000, easing: 'linear' });
  goTo(650);
  expect(rail.constrain({ x: 1, y: 2, width: 3, height: 4 })).toEqual({ x: 30, y: 35, width: 3, height: 4 });
  goTo(2000);
  expect(log).toEqual(['300 nodeReached 1', '1000 nodeReached 2']);
});

test('playing at any frame rate gives the picture that seeking does', () => {
  const timings = fc.record({
    duration: fc.integer({ min: 50, max: 700 }),
    repeat: fc.nat(3),
    autoReverse: fc.boolean(),
  });
  const easings = fc.constantFrom('linear', 'easeOutBounce', 'easeInOutBack', 'steps(3)');
  const property = fc.property(
    timings,
    easings,
    fc.constantFrom(7, 20, 60),
    fc.nat(1500),
    (timing, easing, fps, ms) => {
      const play = ({ stage }) => {
        const [a, b, c] = [0, 1, 2].map(() => stage.add(new k.Rectangle({ size: [9, 9], fill: 'red' })));
        const alpha = playing(timing, easing);
        const orbit = new k.EllipseBehaviour({ alpha, center: [99, 99], tiltX: 30 }).apply(b);
        new k.ScaleBehaviour({ alpha, to: 2 }).apply(a, b);
        const rail = new k.PathConstraint({ path: CORNER });
        rail.on('nodeReached', () => c.ease({ y: c.y + 9 }, 90));
        new k.PathBehaviour({ alpha, path: 'M0 0h40q50 0 50 70l9 9', autoRotate: true })
          .apply(a)
          .on('knotReached', (knot) => {
            c.ease({ x: a.x + c.x }, 130);
            orbit.ease({ width: 30 * knot }, 70);
            rail.ease({ offset: knot / 3 }, 55);
          });
      };
      const playback = open(play, { fps });
      for (let frame = 0; playback.rate.timeOf(frame) < toTicks(ms); frame++) {
        playback.seek(playback.rate.timeOf(frame));
        playback.paint();
      }
      playback.seek(toTicks(ms));
      expect(playback.paint()).toEqual(openAt(play, ms, { fps: 24 }).paint());
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});
