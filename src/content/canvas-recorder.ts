import { InputError } from '../errors/errors.ts';
import { didYouMean } from '../errors/phrases.ts';
import type { Command, Drawing, Gradient, Pen } from '../paint/drawing.ts';
import type { Host } from '../scene/host.ts';
import type { TextLayout } from '../text/text-layout.ts';
import type { Color } from '../values/color.ts';
import type { Size } from '../values/geometry.ts';
import { listOf } from '../values/object-types.ts';
import { boolean, choice, either, length, number as n } from '../values/types.ts';
import { readValue, type ValueType } from '../values/value-type.ts';
import type { CanvasContext, Draw } from './canvas-context.ts';
import { ATTRIBUTES, INITIAL_STATE, OpenGradient, type CanvasState } from './canvas-state.ts';

type Argument = Command['args'][number];
type Parameter = ValueType<Argument, unknown>;

const optional = (type: Parameter, absent: Argument): Parameter => ({
  ...type,
  read: (input) => type.read(input ?? absent),
});

const rule = optional(choice('nonzero', 'evenodd'), 'nonzero');
const direction = optional(boolean, false);
const lengths = listOf(length);

/** The calls that are recorded as they come, and their parameters. */
const CALLS: Readonly<Record<string, readonly Parameter[]>> = {
  translate: [n, n],
  scale: [n, n],
  rotate: [n],
  transform: [n, n, n, n, n, n],
  setTransform: [n, n, n, n, n, n],
  resetTransform: [],
  beginPath: [],
  closePath: [],
  moveTo: [n, n],
  lineTo: [n, n],
  quadraticCurveTo: [n, n, n, n],
  bezierCurveTo: [n, n, n, n, n, n],
  arc: [n, n, length, n, n, direction],
  arcTo: [n, n, n, n, length],
  ellipse: [n, n, length, length, n, n, n, direction],
  rect: [n, n, n, n],
  roundRect: [n, n, n, n, optional(either(length, lengths), 0)],
  fill: [rule],
  stroke: [],
  clip: [rule],
  fillRect: [n, n, n, n],
  strokeRect: [n, n, n, n],
  clearRect: [n, n, n, n],
};

const check = <T>(call: string, types: readonly ValueType<T, unknown>[], args: readonly unknown[]): T[] =>
  types.map((type, i) => readValue(type, args[i], `argument ${i + 1} of ${call}()`));

/** Runs a Canvas 2D callback, and returns what it drew. Unlike the web's context, this one refuses a bad value. */
export function recordDrawing(draw: Draw, { width, height }: Size, host: Host): Drawing {
  const commands: Command[] = [];
  const saved: (typeof state)[] = [];
  let state = { ...INITIAL_STATE, lineDash: [] as readonly number[] };

  const penOf = (call: string): Pen => {
    const { fillStyle, strokeStyle, font: _font, textAlign: _align, textBaseline: _baseline, ...line } = state;
    const style = call.startsWith('fill') ? fillStyle : strokeStyle;
    return { ...line, ink: style instanceof OpenGradient ? style.data : (ATTRIBUTES.fillStyle.read(style) as Color) };
  };
  const layOut = (text: unknown): TextLayout => {
    const plain = { lineHeight: null, letterSpacing: 0, align: 'left', width: null, wrap: false } as const;
    return host.layoutText({
      text: String(text).replace(/[\t-\r]/g, ' '),
      ...ATTRIBUTES.font.read(state.font)!,
      ...plain,
    });
  };
  const gradient =
    (shape: Gradient['shape'], ...types: ValueType<number>[]) =>
    (...args: unknown[]): OpenGradient =>
      new OpenGradient(shape, check(`create${shape}Gradient`, types, args));

  const methods: Record<string, (...args: unknown[]) => unknown> = {
    save() {
      saved.push(state);
      commands.push({ call: 'save', args: [] });
    },
    restore() {
      if (saved.length > 0) commands.push({ call: 'restore', args: [] });
      state = saved.pop() ?? state;
    },
    setLineDash: (...args) => void (state = { ...state, lineDash: check('setLineDash', [lengths], args)[0] }),
    measureText: (text) => ({ width: layOut(text).width }),
    fillText(content, ...args) {
      const [x, y] = ['x', 'y'].map((name, i) => readValue(n, args[i], `the ${name} of fillText()`));
      const [text, pen] = [layOut(content), penOf('fillText')];
      if ('stops' in pen.ink) throw new InputError('fillText() was given a gradient, expected a colour in fillStyle');
      const across = { start: 0, left: 0, center: 0.5, end: 1, right: 1 }[state.textAlign] * text.width;
      const downs = { top: 0, middle: text.height / 2, alphabetic: text.lines[0]?.baseline ?? 0, bottom: text.height };
      commands.push({ call: 'fillText', args: [x - across, y - downs[state.textBaseline]], pen, text });
    },
    createLinearGradient: gradient('Linear', n, n, n, n),
    createRadialGradient: gradient('Radial', n, n, length, n, n, length),
    createConicGradient: gradient('Conic', n, n, n),
  };
  for (const [call, types] of Object.entries(CALLS)) {
    const marks = /^(fill|stroke)/.test(call);
    methods[call] = (...args) =>
      void commands.push({ call, args: check(call, types, args), ...(marks && { pen: penOf(call) }) });
  }

  const context = new Proxy(methods, {
    get: (_, name: string) => (Object.hasOwn(ATTRIBUTES, name) ? state[name as keyof CanvasState] : methods[name]),
    set(_, name: string, value: unknown) {
      if (!Object.hasOwn(ATTRIBUTES, name)) {
        throw new InputError(`the canvas has no attribute "${name}"${didYouMean(name, Object.keys(ATTRIBUTES))}`);
      }
      readValue<unknown>(ATTRIBUTES[name as keyof CanvasState], value, name);
      state = { ...state, [name]: value };
      return true;
    },
  });
  draw(context as unknown as CanvasContext, { width, height });
  return { width, height, commands: [...commands] };
}
