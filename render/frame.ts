/** A finished picture. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  /** RGBA, 8 bits a channel, top row first, with straight (not premultiplied) alpha. */
  readonly data: Buffer;
}
