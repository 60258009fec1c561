/** Tags pictures as this folder's YUV encoders make them. It goes on both sides, or newer ffmpegs convert from a guess. */
export const bt709 = (pixelFormat: string): string[] =>
  [
    ['-pix_fmt', pixelFormat],
    ['-color_range', 'tv'],
    ['-colorspace', 'bt709'],
    ['-color_primaries', 'bt709'],
    ['-color_trc', 'bt709'],
    ['-chroma_sample_location', 'center'],
  ].flat();

/** The input options for bare planes of this size. */
export const rawVideo = (pixelFormat: string, width: number, height: number): string[] => [
  '-f',
  'rawvideo',
  '-video_size',
  `${width}x${height}`,
  ...bt709(pixelFormat),
];
