import { Actor } from 'kinora';
import { open } from '../../../support/playback.ts';

/** Runs `check` inside a scene, with its stage. */
export const inScene = (check) => open(({ stage }) => void check(stage)).seek(0);

/** A child that asks for a natural size, and can do with 10 by 10. */
export const flexible = (naturalWidth, naturalHeight, more = {}) => ({
  minWidth: 10,
  minHeight: 10,
  naturalWidth,
  naturalHeight,
  ...more,
});

export const boxOf = ({ allocation: { x, y, width, height } }) =>
  [x, y, width, height].map((value) => Number(value.toFixed(3)) + 0);

/** The boxes of a container and of its visible children. A child is its properties, or a function that makes it. */
export function layOut(layout, properties, children) {
  let result;
  inScene((stage) => {
    const container = stage.add(new Actor({ layout: layout(), ...properties }));
    for (const child of children) container.add(typeof child === 'function' ? child() : new Actor(child));
    const boxes = container.children.filter((child) => child.visible).map(boxOf);
    result = { size: boxOf(container).slice(2), boxes, xs: boxes.map(([x]) => x), widths: boxes.map((box) => box[2]) };
  });
  return result;
}
