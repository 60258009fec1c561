import type { StrokeStyle } from '../shapes/shape-item.ts';
import type { TextLayout } from '../text/text-layout.ts';
import type { Color } from '../values/color.ts';
import type { Size } from '../values/geometry.ts';

/** Canvas 2D calls as plain data, to be replayed at whatever scale they are shown. Nothing shows outside the size. */
export interface Drawing extends Size {
  readonly commands: readonly Command[];
}

export interface Command {
  /** The name of the Canvas 2D method. */
  readonly call: string;
  readonly args: readonly (number | string | boolean | readonly number[])[];
  /** What a call that leaves a mark makes it with. */
  readonly pen?: Pen;
  /** What `fillText` shows, with its top-left corner at `args`. */
  readonly text?: TextLayout;
}

/** The state of the context that shows in a mark, under Canvas 2D's names. */
export interface Pen extends StrokeStyle {
  readonly ink: Color | Gradient;
  readonly globalAlpha: number;
  readonly globalCompositeOperation: string;
}

export interface Gradient {
  readonly shape: 'Linear' | 'Radial' | 'Conic';
  /** The arguments that made it. */
  readonly args: readonly number[];
  readonly stops: readonly (readonly [offset: number, color: Color])[];
}
