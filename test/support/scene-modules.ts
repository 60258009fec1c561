/** A 64x16 scene module whose script is `body`, with a white 8x8 `box` at the origin. `body` starts on line 6. */
export const sceneModule = (body: string, { settings = '', preamble = '' } = {}) => `\
import { all, defineScene, PropertyTransition, Rectangle, Text, wait } from 'kinora'; ${preamble}
export default defineScene({
  width: 64, height: 16, fps: 5, background: '#000', ${settings}
  *play({ stage, params }) {
    const box = stage.add(new Rectangle({ id: 'box', width: 8, height: 8, fill: '#fff' }));
${body}
  },
});
`;

/** Moves the box from x = 0 to 50 in a second. */
export const SLIDE = `yield box.ease({ x: 50 }, { duration: 1000, easing: 'linear' });`;
