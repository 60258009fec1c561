import type { Canvas, SKRSContext2D } from '@napi-rs/canvas';
import type { Size } from '../../src/values/geometry.ts';
import { loadSkia } from '../assets/skia.ts';
import type { Bitmap } from '../gl/texture.ts';

/** One canvas serves all: the garbage collector is slow to notice the memory behind many. */
let canvas: Canvas | undefined;

/** What `draw` leaves on a blank Skia canvas. */
export async function sketch({ width, height }: Size, draw: (context: SKRSContext2D) => void): Promise<Bitmap> {
  const skia = await loadSkia();
  canvas ??= skia.createCanvas(1, 1);
  // Setting the size also clears the canvas and resets its state.
  canvas.height = 1;
  canvas.width = width;
  canvas.height = height;
  draw(canvas.getContext('2d'));
  return { width, height, format: 'rgba', data: canvas.data() };
}
