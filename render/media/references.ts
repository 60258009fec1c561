import { createHash } from 'node:crypto';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import type { AssetData, AssetFiles } from '../assets/asset-files.ts';
import { MAX_PIXELS, readHeader } from '../assets/image-header.ts';
import { isZip } from './containers.ts';

export const digest = (content: Buffer | string): string => createHash('sha256').update(content).digest('base64');

/** A data URL that messages call `name`. */
export const namedDataUrl = (name: string, base64: string): string =>
  `data:;name=${Buffer.from(name).toString('base64url')};base64,${base64}`;

/** The name that `namedDataUrl` gave a source. */
export function labelOf(source: string): string | undefined {
  const name = /^data:;name=([\w-]*);/.exec(source)?.[1];
  return name && Buffer.from(name, 'base64url').toString();
}

/** The kind of a picture, by its first bytes. Byte order marks, spaces and UTF-16's zeros are passed over. */
export function sniff(bytes: Buffer): 'bitmap' | 'svg' | 'lottie' {
  if (isZip(bytes)) return 'lottie';
  const start = bytes.toString('latin1', 0, 1024).replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff\0)/, '');
  // A slash starts a comment, and only JSON may have one.
  const first = /^(?:\s\0?)*([<{/])/.exec(start)?.[1];
  return first === '<' ? 'svg' : first ? 'lottie' : 'bitmap';
}

/** A file's text, in the encoding that its byte order mark or its XML declaration names, or else in UTF-8. */
export function textOf({ label, bytes }: AssetData): string {
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const declared = /^<\?xml[^>]*encoding=["'](?!utf-16)([\w-]+)/i.exec(bytes.toString('latin1', 0, 200))?.[1];
  try {
    return new TextDecoder(marked ?? declared ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${label} has text in another encoding, expected UTF-8 (save the file as UTF-8)`);
  }
}

/** The way from an SVG or a Lottie to the images that it names. Neither renderer is ever given a path. */
export class References {
  readonly #files: AssetFiles;
  readonly #folder: string;
  readonly #label: string;
  #pixels = 0;

  /** `source` is the name of the file that refers, and `label` is what messages call it. */
  constructor(files: AssetFiles, source: string, label: string) {
    this.#files = files;
    this.#folder = /^data:/i.test(source) ? '' : source.replace(/[^/\\]*$/, '');
    this.#label = label;
  }

  /** Checks a bitmap, which is read from beside the file unless it is `packed` with it. All share one pixel limit. */
  bitmap(name: string, packed?: Buffer): AssetData {
    try {
      const isWhole = /^([a-z][a-z\d+.-]*:|[/\\])/i.test(name);
      const data = packed ? { label: name, bytes: packed } : this.#files.read(isWhole ? name : this.#folder + name);
      if (sniff(data.bytes) !== 'bitmap')
        throw new InputError('it is not a bitmap, expected PNG, JPEG, WebP, AVIF or GIF');
      const { width, height } = readHeader(data).size;
      this.#pixels += width * height;
      if (this.#pixels <= MAX_PIXELS) return { label: `${this.#label}: the image ${quote(name)}`, bytes: data.bytes };
      throw new InputError(`the images come to more than ${MAX_PIXELS / 1e6} megapixels. Resize them`);
    } catch (cause) {
      if (!(cause instanceof InputError)) throw cause;
      throw new InputError(`${this.#label} refers to ${quote(name)}: ${cause.message}`, { cause });
    }
  }
}
