import type { Size } from '../values/geometry.ts';
import { integerIn } from '../values/types.ts';
import { isRecord, type ValueType } from '../values/value-type.ts';

/** An image in memory, as the web's ImageData: RGBA bytes with straight alpha, top row first. */
export interface Pixels extends Size {
  readonly data: ArrayLike<number>;
}

const side = integerIn(1, 16_384);
const byte = integerIn(0, 255);

/** A copy that nothing else holds, so that it can stand in a display list. */
class Snapshot implements Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;

  constructor(width: number, height: number, data: ArrayLike<number>) {
    this.width = width;
    this.height = height;
    this.data = Uint8Array.from(data);
  }
}

export const pixels: ValueType<Pixels> = {
  name: 'pixels',
  expected: '{ width, height, data }, with sides from 1 to 16384 and four bytes of data for each pixel',
  schema: {
    type: 'object',
    properties: { width: side.schema, height: side.schema, data: { type: 'array', items: byte.schema } },
    required: ['width', 'height', 'data'],
  },
  read(input) {
    if (input instanceof Snapshot) return input;
    if (!isRecord(input)) return undefined;
    const [width, height, { data }] = [side.read(input.width), side.read(input.height), input];
    const isBytes =
      data instanceof Uint8Array ||
      data instanceof Uint8ClampedArray ||
      (Array.isArray(data) && data.every((level) => byte.read(level) !== undefined));
    return width && height && isBytes && data.length === 4 * width * height
      ? new Snapshot(width, height, data)
      : undefined;
  },
};
