import { InvalidArgumentError } from 'commander';
import { readMotionBlur, type MotionBlur } from '../src/compositing/motion-blur.ts';
import { InputError } from '../src/errors/errors.ts';

/** Reads `on`, `off`, a shutter angle, or an angle and a number of samples. */
export function parseMotionBlur(text: string): MotionBlur | boolean {
  if (text === 'on' || text === 'off') return text === 'on';
  const [, angle, samples] = /^\s*(\d*\.?\d+)\s*(?:,\s*(\d+)\s*)?$/.exec(text) ?? [];
  if (!angle)
    throw new InvalidArgumentError('Expected on, off, a shutter angle as in 180, or samples too as in 180,32.');
  try {
    return readMotionBlur({ shutterAngle: Number(angle), samples: samples && Number(samples) }, 'motionBlur');
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
  }
}
