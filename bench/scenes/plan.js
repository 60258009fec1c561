// The numbers that every contender draws from, in pixels, degrees and milliseconds. It imports nothing, so that a page
// can load it too.
export const STAGE = { width: 1920, height: 1080, fps: 30, duration: 5000, background: '#101018' };

const line = (text, y, fontSize, fontWeight, delay) => ({ text, x: 160, y, fontSize, fontWeight, delay });

export const TITLE = {
  lines: [
    line('Across the high ridges', 330, 120, 700, 200),
    line('Five days on foot, with one small pack', 500, 60, 400, 700),
    line('Field notes, part one', 600, 40, 400, 1200),
  ],
  entrance: { slide: 120, duration: 1000 },
  bar: { x: 160, y: 720, width: 1200, height: 16, fill: '#ffb996' },
  square: { x: 1660, y: 140, side: 100, turn: 720, fill: '#ff5c7a' },
};

export const ZOOM = { scale: 1.15, caption: line('The ridge at dusk', 900, 72, 700, 0) };

export const SWARM = { count: 1000, side: 40, opacity: 0.6 };

/** Where each square of the swarm starts and ends. The generator is Park and Miller's. */
export function swarmSquares() {
  let state = 20_240_607;
  const between = (low, high) => low + ((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * (high - low);
  const channel = () => Math.round(between(60, 255));
  return Array.from({ length: SWARM.count }, () => ({
    x: between(0, STAGE.width - SWARM.side),
    y: between(0, STAGE.height - SWARM.side),
    dx: between(-300, 300),
    dy: between(-300, 300),
    turn: between(-360, 360),
    fill: `rgb(${channel()}, ${channel()}, ${channel()})`,
  }));
}
