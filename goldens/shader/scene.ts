import { defineScene, Rectangle, ShaderEffect, Text } from 'kinora';

const glsl = `
vec4 effect(vec2 uv) {
  vec4 color = source(uv + vec2(0.0, sin(uv.x * 12.0) * height / size.y));
  return mix(color, glow * color.a, uv.x * 0.7);
}`;

// A wave that rises in a turned card.
export default defineScene({
  width: 160,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const wave = new ShaderEffect({ glsl, uniforms: { height: 0, glow: '#4cf' }, padding: 10 });
    const card = stage.add(
      new Rectangle({ x: 25, y: 25, size: [120, 50], rotation: 10, fill: '#f80', effects: [wave] }),
    );
    card.add(new Text({ text: 'Wave', fontSize: 36, x: 12, y: 3 }));
    yield wave.ease({ uniforms: { height: 6, glow: '#4cf' } }, 1000);
  },
});
