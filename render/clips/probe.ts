import { InputError } from '../../src/errors/errors.ts';
import type { Size } from '../../src/values/geometry.ts';
import type { ClipFile } from './clip-file.ts';
import { indexFrames, type FrameIndex } from './frame-index.ts';
import { readPackets } from './packets.ts';

/** A file's first video stream. Cover art is not one. */
export interface VideoStream extends FrameIndex {
  /** Of an upright frame, as it is decoded. */
  readonly pixels: Size;
  /** Upright, in square pixels. */
  readonly size: Size;
  /** From YUV to RGB, by its name in ffmpeg's scale filter. */
  readonly matrix: string;
  readonly hasAlpha: boolean;
  readonly isHdr: boolean;
  /** Where ffmpeg's own choice would lose the alpha. */
  readonly decoder: string | undefined;
}

/** What a file holds. */
export interface Streams {
  readonly video: VideoStream | undefined;
  readonly audio: { readonly isMono: boolean } | undefined;
}

const MATRICES: Readonly<Record<string, string>> = {
  bt709: 'bt709',
  bt470bg: 'bt601',
  smpte170m: 'bt601',
  bt2020nc: 'bt2020',
  bt2020c: 'bt2020',
  smpte240m: 'smpte240m',
  fcc: 'fcc',
};
const ALPHA_DECODERS: Readonly<Record<string, string>> = { vp8: 'libvpx', vp9: 'libvpx-vp9' };

/** Lists a file's packets without decoding them. */
export function probe(file: ClipFile): Streams {
  const after = ['-map', '0:V:0?', '-map', '0:a:0?', '-c', 'copy', '-copyinkf', '-f', 'framecrc'];
  const { stdout, stderr } = file.query({ after });
  if (/partial file|File ended prematurely/.test(stderr)) {
    throw new InputError(`${file.label} is damaged: it ends too soon. Copy or export it again`);
  }
  const input = stderr.split(/^(?:Output #0|Stream mapping:)/m)[0];
  const streams = input.split(/^ {2,4}Stream #0:/m).slice(1);
  const video = streams.find((text) => /^\S+ Video: (?!.*\(attached pic\))/.test(text));
  const audio = streams.find((text) => /^\S+ Audio: /.test(text));
  return {
    video: video === undefined ? undefined : readVideo(file, video, stdout, !/^Input #0, (avi|mpeg),/m.test(input)),
    audio: audio === undefined ? undefined : { isMono: / Hz, (mono|1 channels)/.test(audio) },
  };
}

function readVideo({ label }: ClipFile, description: string, listing: string, hasPts: boolean): VideoStream {
  const { packets, secondsPerUnit } = readPackets(listing);
  const index = indexFrames(packets, secondsPerUnit, hasPts);
  const [width, height] = (/^#dimensions 0: (\d+)x(\d+)/m.exec(listing) ?? []).slice(1).map(Number);
  const [, codec, format, tags = ''] = /Video: (\w+)[^,]*, (\w+)(?:\((.*?)\))?/.exec(description) ?? [];
  if (codec === 'none') throw new InputError(`${label} has video that ffmpeg cannot decode. Convert it to H.264`);
  if (!index || !(width > 0 && height > 0)) throw new InputError(`${label} is damaged: its video has no frames`);

  const [across, down] = (/^#sar 0: (\d+)\/(\d+)/m.exec(listing) ?? []).slice(1).map(Number);
  const rotation = Number(/rotation of (-?[\d.]+) degrees/.exec(description)?.[1] ?? 0);
  const isTurned = Math.abs(Math.round(rotation)) % 180 === 90;
  const upright = (size: Size): Size => (isTurned ? { width: size.height, height: size.width } : size);
  const decoder = /alpha_mode *: 1/i.test(description) ? ALPHA_DECODERS[codec] : undefined;
  // Of "bt709/unknown/unknown", the first is the matrix. With none, players go by the size.
  const tagged = tags.split(', ').find((tag) => Object.hasOwn(MATRICES, tag.split('/')[0]));
  const usual = width >= 1280 || height > 576 ? 'bt709' : 'bt601';
  return {
    ...index,
    pixels: upright({ width, height }),
    size: upright({ width: across > 0 && down > 0 ? (width * across) / down : width, height }),
    matrix: tagged ? MATRICES[tagged.split('/')[0]] : usual,
    hasAlpha: decoder !== undefined || /^(yuva|gbrap|ya\d|pal8|rgba|bgra|argb|abgr)/.test(format),
    isHdr: /smpte2084|arib-std-b67/.test(tags),
    decoder,
  };
}
