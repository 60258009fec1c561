/** What an actor asks for along one axis, in pixels. */
export interface SizeRequest {
  /** The least that it can do with. */
  readonly min: number;
  /** What it takes when there is room. */
  readonly natural: number;
}

/** What an actor asks for along both axes. */
export interface PreferredSize {
  readonly width: SizeRequest;
  readonly height: SizeRequest;
}

/** Which side is settled first. `contentSize` asks for the size of the actor's content, and ignores its children. */
export type RequestMode = 'heightForWidth' | 'widthForHeight' | 'contentSize';

/** Where an actor lies in a space that is larger than it asks for. */
export type Align = 'fill' | 'start' | 'center' | 'end';

/** Which way rows run, and so which side `start` is. */
export type TextDirection = 'ltr' | 'rtl';
