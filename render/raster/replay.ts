import type { SKRSContext2D } from '@napi-rs/canvas';
import type { Drawing, Gradient, Pen } from '../../src/paint/drawing.ts';
import { type Color, formatColor } from '../../src/values/color.ts';
import type { Typesetter } from '../text/typesetter.ts';

type Methods<Result> = Record<string, (...args: unknown[]) => Result>;

/** Makes a drawing's calls on a Skia context, whose present transform stands for the identity. */
export function replay({ commands }: Drawing, context: SKRSContext2D, typesetter: Typesetter): void {
  const base = context.getTransform();
  let depth = 0;
  context.beginPath();
  for (const { call, args, pen, text } of commands) {
    if (pen) takeUp(pen, context, call.startsWith('fill') ? 'fillStyle' : 'strokeStyle');
    if (text) {
      context.save();
      context.translate(args[0] as number, args[1] as number);
      typesetter.draw(context, text, pen!.ink as Color);
      context.restore();
    } else if (call === 'setTransform' || call === 'resetTransform') {
      context.setTransform(base);
      if (args.length > 0) (context as unknown as Methods<void>).transform(...args);
    } else {
      (context as unknown as Methods<void>)[call](...args);
      depth += Number(call === 'save') - Number(call === 'restore');
    }
  }
  for (; depth > 0; depth--) context.restore();
}

function takeUp(
  { ink, lineDash, ...attributes }: Pen,
  context: SKRSContext2D,
  style: 'fillStyle' | 'strokeStyle',
): void {
  Object.assign(context, attributes);
  context.setLineDash([...lineDash]);
  context[style] = 'stops' in ink ? gradientOf(ink, context) : formatColor(ink);
}

type SkiaGradient = ReturnType<SKRSContext2D['createLinearGradient']>;

function gradientOf({ shape, args, stops }: Gradient, context: SKRSContext2D): SkiaGradient | string {
  // Skia makes no gradient of fewer than two stops.
  if (stops.length < 2) return stops.length > 0 ? formatColor(stops[0][1]) : 'transparent';
  const gradient = (context as unknown as Methods<SkiaGradient>)[`create${shape}Gradient`](...args);
  for (const [offset, color] of stops) gradient.addColorStop(offset, formatColor(color));
  return gradient;
}
