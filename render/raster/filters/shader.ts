import { InputError } from '../../../src/errors/errors.ts';
import type { ShaderFilter } from '../../../src/paint/filter.ts';
import { CompileError } from '../../gl/program.ts';
import { noBounds } from '../bounds.ts';
import { Placement, type View } from '../placement.ts';
import { typeOf } from './passes.ts';
import { FAR_REACHING, type FilterPlan } from './plan.ts';

/** The line that the compiler is told the user's code follows, so that its errors can be told from any others. */
const FIRST_LINE = 10_000;

const FRAME = `
vec4 source(vec2 uv) {
  vec3 local = vec3(uv * size, 1.0);
  return kinora_between(vec2(dot(kinora_x, local), dot(kinora_y, local)) / dot(kinora_w, local));
}
vec4 effect(vec2 uv);
vec4 kinora_shade(vec2 pixel) {
  vec3 at = vec3(pixel, 1.0);
  return effect(vec2(dot(kinora_u, at), dot(kinora_v, at)) / (dot(kinora_near, at) * size));
}
#line ${FIRST_LINE + 1}
`;

/** A user's shader runs once for each output pixel of its box, so it is as sharp as the output. */
export function planShader(filter: ShaderFilter, view: View): FilterPlan {
  const { matrix, rect } = filter.box;
  const { padding } = filter;
  const padded = { x: -padding, y: -padding, width: rect.width + 2 * padding, height: rect.height + 2 * padding };
  const placement = new Placement(view);
  const isSeen = placement.place(matrix, padded);
  const row = (m: Iterable<number>, i: number, scale = 1): number[] =>
    [...m].slice(3 * i, 3 * i + 3).map((it) => it * scale);
  const uniforms = {
    ...filter.uniforms,
    size: [rect.width, rect.height],
    kinora_x: row(matrix, 0, view.scaleX),
    kinora_y: row(matrix, 1, view.scaleY),
    kinora_w: row(matrix, 2),
    kinora_u: row(placement.inverse, 0),
    kinora_v: row(placement.inverse, 1),
    kinora_near: row(placement.inverse, 2),
  };
  return {
    ...FAR_REACHING,
    clip: { matrix, rect: padded, radius: 0 },
    covers: () => (isSeen ? placement.bounds : noBounds()),
    apply(picture, wanted, bench) {
      try {
        return bench.run({ glsl: FRAME + codeOf(filter), uniforms }, picture, wanted);
      } catch (error) {
        throw error instanceof CompileError ? explain(error.message, filter) : error;
      }
    },
  };
}

/** The user's code, line for line, less its comments and its own declarations of what is declared for it. */
function codeOf({ glsl, uniforms }: ShaderFilter): string {
  const blank = (text: string): string => text.replace(/[^\n]/g, ' ');
  const isGiven = (type: string, name: string): boolean =>
    Object.hasOwn(uniforms, name) && typeOf(uniforms[name]) === type;
  return glsl
    .replace(/\/\/.*|\/\*[^]*?\*\//g, blank)
    .replace(/\buniform\s+(\w+)\s+(\w+)\s*;/g, (text, type: string, name: string) =>
      isGiven(type, name) ? blank(text) : text,
    );
}

function explain(log: string, { label, glsl }: ShaderFilter): InputError {
  const [, number, fault = log] = /ERROR: \d+:(\d+): (.*)/.exec(log) ?? [];
  const line = Number(number) - FIRST_LINE;
  if (line > 0) {
    const text = glsl.split('\n')[line - 1]?.trim();
    return new InputError(`${label}: line ${line} of its GLSL: ${fault.trim()}${text ? `\n  ${text}` : ''}`);
  }
  const hint = /\beffect\b/.test(fault) ? ' (define vec4 effect(vec2 uv))' : '';
  return new InputError(`${label}: its GLSL does not compile: ${fault.replaceAll('\0', '').trim()}${hint}`);
}
