/** An option in a query. */
export interface QueryOption {
  readonly type: 'time' | 'times' | 'integer' | 'number' | 'boolean' | 'rate';
  readonly doc: string;
}

/** A kind of picture that the server makes. The routes, their checks and the OpenAPI description come from these. */
export interface Product {
  readonly kind: 'still' | 'clip' | 'sheet';
  /** The first part of its path. */
  readonly route: string;
  readonly doc: string;
  readonly extensions: readonly Extension[];
  readonly options: Readonly<Record<string, QueryOption>>;
}

export const MEDIA_TYPES = {
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  webp: 'image/webp',
  gif: 'image/gif',
  mp4: 'video/mp4',
} as const;
export type Extension = keyof typeof MEDIA_TYPES;

const PICTURE: Product['options'] = {
  width: { type: 'integer', doc: 'Draw at this width in pixels, keeping the proportions.' },
  scale: { type: 'number', doc: "Draw at this multiple of the scene's size." },
  seed: { type: 'integer', doc: 'The seed for random numbers. Default: 0.' },
  transparent: { type: 'boolean', doc: "Leave out the scene's background." },
  quality: { type: 'integer', doc: 'For JPEG and WebP: 1 to 100.' },
};

export const PRODUCTS: Readonly<Record<'still' | 'preview' | 'sheet', Product>> = {
  still: {
    kind: 'still',
    route: 'scenes',
    doc: 'One instant of a scene',
    extensions: ['png', 'jpg', 'jpeg', 'webp'],
    options: { at: { type: 'time', doc: 'The instant: 470ms, 2.5s, 75f, 40% or end. Default: end.' }, ...PICTURE },
  },
  preview: {
    kind: 'clip',
    route: 'previews',
    doc: 'A short animation',
    extensions: ['gif', 'webp', 'mp4'],
    options: {
      from: { type: 'time', doc: 'The first instant, included. Default: 0.' },
      to: { type: 'time', doc: 'The last instant, not included. Default: end.' },
      fps: { type: 'rate', doc: "Frames per second. Default: the scene's." },
      ...PICTURE,
    },
  },
  sheet: {
    kind: 'sheet',
    route: 'sheets',
    doc: 'A contact sheet',
    extensions: ['png', 'jpg', 'jpeg', 'webp'],
    options: {
      at: { type: 'times', doc: 'Instants, separated by commas.' },
      count: { type: 'integer', doc: 'In place of at, so many instants from first to last. Default: 12.' },
      columns: { type: 'integer', doc: 'Pictures in each row.' },
      labels: { type: 'boolean', doc: 'Write the time under each picture. Default: true.' },
      ...PICTURE,
    },
  },
};
