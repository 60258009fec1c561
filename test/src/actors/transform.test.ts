import { describe, expect, test } from 'vitest';
import { stageMatrix, toHomography } from '../../../src/actors/perspective.ts';
import { localMatrix } from '../../../src/actors/transform.ts';
import { project } from '../../../src/values/homography.ts';
import { multiply } from '../../../src/values/matrix.ts';

const box = { x: 30, y: 40, width: 100, height: 50 };
const AT_REST = {
  ...{ anchorX: 0, anchorY: 0, anchorOffsetX: 0, anchorOffsetY: 0 },
  ...{ z: 0, pivotX: 0, pivotY: 0, pivotZ: 0, translateX: 0, translateY: 0, translateZ: 0 },
  ...{ scaleX: 1, scaleY: 1, scaleZ: 1, rotationX: 0, rotationY: 0, rotationZ: 0, transform: null },
};
const EVERYTHING = {
  ...AT_REST,
  ...{ z: 7, pivotX: 0.25, pivotY: 0.75, pivotZ: 11, translateX: 3, translateY: -5, translateZ: 13 },
  ...{ scaleX: 1.5, scaleY: 0.5, scaleZ: 2, rotationX: 20, rotationY: -35, rotationZ: 50, transform: null },
};

const onStage = (values, camera = stageMatrix(640, 480)) =>
  toHomography(multiply(camera, localMatrix({ ...AT_REST, ...values }, { ...box, x: 0, y: 0 })));

// The figures in these tests were printed by Clutter 1.26.4.
describe('localMatrix', () => {
  test("applies every property in Clutter's order", () => {
    const columns = [
      [0.7898112, 0.3137534, 1.147153, 0],
      [-1.268917, 0.2268721, 0.560333, 0],
      [-0.1266759, -0.3163666, 1.539502, 0],
      [87.23256, 59.62849, -35.62583, 1],
    ];
    expect(localMatrix(EVERYTHING, box)).toEqual(columns.flat().map((value) => expect.closeTo(value, 4)));
  });

  test('a matrix replaces all but the position and the pivot', () => {
    const transform = [2, 0, 0, 0, 0, 3, 0, 0, 0, 0, 4, 0, 5, 6, 7, 1];
    expect(localMatrix({ ...EVERYTHING, transform }, box)).toEqual([...transform.slice(0, 12), 10, -29, -26, 1]);
  });

  test.each([90, 450, -270])('%i degrees is an exact quarter turn', (rotationZ) => {
    expect(onStage({ rotationZ, pivotX: 0.5, pivotY: 0.5 })).toEqual([0, -1, 75, 1, 0, -25, 0, 0, 1]);
  });
});

describe('stageMatrix', () => {
  test.each([
    [320, 240, undefined, 78.460968, 58.845734],
    [1280, 720, 60, 155.42691, 87.427673],
    [300, 900, 60, 30.630291, 91.890869],
    [1280, 720, 30, 82.926331, 46.646057],
    [300, 900, 90, 46.153843, 138.461548],
  ])("%ix%i at %s degrees is Clutter's camera", (width, height, fieldOfView, x, y) => {
    const corner = project(onStage({ z: -200 }, stageMatrix(width, height, fieldOfView)), 0, 0);
    expect(corner).toEqual({ x: expect.closeTo(x, 3), y: expect.closeTo(y, 3) });
  });

  test('leaves an untransformed actor exactly as it is', () => {
    expect(onStage({ pivotX: 0.3, pivotY: 0.7 }, stageMatrix(1279, 721))).toEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  });

  test('a plane that faces the camera has one depth', () => {
    const depth = onStage({ z: 120, rotationZ: 33, rotationY: 180 }, stageMatrix(640, 480, 90)).slice(6);
    expect(depth).toEqual([0, 0, expect.closeTo(0.5, 12)]);
  });
});
