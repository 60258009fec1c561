/** How far a picture may stray from its golden. By default no channel of any pixel may be over 1 level away. */
export interface Tolerance {
  /** A pixel counts as different only beyond this perceived difference of colour, from 0 to 1. */
  readonly perceptualThreshold?: number;
  /** How many pixels may differ. */
  readonly maxDifferentPixels?: number;
  /** What share of the compared pixels may differ, from 0 to 1. */
  readonly maxDifferentShare?: number;
  /** Rectangles that are not compared, in the picture's pixels. */
  readonly ignoreRegions?: readonly Readonly<Record<'x' | 'y' | 'width' | 'height', number>>[];
}

/** The result of checking one picture. It is plain data, so that it can cross between processes. */
export interface Verdict {
  readonly name: string;
  readonly status: 'passed' | 'failed' | 'missing' | 'damaged' | 'written';
  readonly message: string;
  /** Absent when there were not two pictures of one size to compare. */
  readonly pixels?: { readonly different: number; readonly compared: number };
  /** The golden's path, and those of the images that a failure left. */
  readonly paths: { readonly expected: string; readonly actual?: string; readonly diff?: string };
  /** The command that accepts the change, as unquoted words. */
  readonly accept?: readonly string[];
}
