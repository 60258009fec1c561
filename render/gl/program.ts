import type { GL, Handle } from './webgl.ts';

/** Shaders did not compile or link. The message is the compiler's log. */
export class CompileError extends Error {}

/** Compiles and links a pair of shaders. */
export function linkProgram(gl: GL, vertex: string, fragment: string): Handle<'program'> {
  const program = gl.createProgram();
  const shaders = [gl.createShader(gl.VERTEX_SHADER), gl.createShader(gl.FRAGMENT_SHADER)];
  try {
    shaders.forEach((shader, i) => {
      gl.shaderSource(shader, [vertex, fragment][i]);
      gl.compileShader(shader);
      if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new CompileError(gl.getShaderInfoLog(shader));
      gl.attachShader(program, shader);
    });
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new CompileError(gl.getProgramInfoLog(program));
    return program;
  } catch (error) {
    gl.deleteProgram(program);
    // A failure may also have raised a GL error, which must not be laid at the next frame's door.
    gl.getError();
    throw error;
  } finally {
    // Those of a program live on until it is deleted.
    for (const shader of shaders) gl.deleteShader(shader);
  }
}
