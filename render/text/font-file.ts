import { createHash } from 'node:crypto';
import * as hb from 'harfbuzzjs';
import { InputError } from '../../src/errors/errors.ts';
import type { FontSource } from '../../src/text/scene-fonts.ts';
import type { FontRequest } from '../../src/text/text-layout.ts';
import type { AssetData } from '../assets/asset-files.ts';
import { RecentCache } from './recent-cache.ts';
import { isDrawable, readDirectories } from './sfnt.ts';
import { unpackFont } from './woff.ts';

export type FontStyle = FontRequest['fontStyle'];

/** One font of a family. A variable one covers a range of weights, and perhaps both styles. */
export interface FontFile {
  readonly weights: readonly [min: number, max: number];
  readonly styles: readonly FontStyle[];
  readonly open: () => hb.Face;
}

/** Fonts that go by one name. */
export interface FontFamily {
  /** Equal for two families only if they draw the same. */
  readonly id: string;
  readonly names: readonly string[];
  readonly files: readonly FontFile[];
  /** False for a grapheme cluster that it is not worth opening the family for. */
  readonly mayHave?: (grapheme: string) => boolean;
}

const [FAMILY_NAME, TYPOGRAPHIC_FAMILY_NAME] = [1, 16];

/** The files opened lately, by their content, up to this many bytes: unpacking one can take longer than a frame. */
const openFiles = new RecentCache<OpenFace[]>(64 * 2 ** 20);

/** A short name for some content. */
export const digest = (content: string | Uint8Array): string => createHash('sha1').update(content).digest('base64url');

/** One font of a file. */
export interface OpenFace {
  readonly face: hb.Face;
  /** Its OS/2 table. `face.referenceTable` would give it too, but then keeps the whole file in memory for good. */
  readonly os2: Buffer;
}

/** The fonts in a TTF, OTF, TTC, WOFF or WOFF2 file. HarfBuzz takes any bytes for a font, so they are checked here. */
export function openFaces(file: Buffer): OpenFace[] {
  const bytes = unpackFont(file);
  const directories = readDirectories((offset, length) => bytes.subarray(offset, offset + length), bytes.length);
  if (!directories.every(isDrawable)) throw new Error('it is damaged, or has bitmaps in place of outlines');
  const blob = new hb.Blob(bytes);
  return directories.map((tables, index) => {
    const { offset = 0, length = 0 } = tables.find(({ tag }) => tag === 'OS/2') ?? {};
    return { face: new hb.Face(blob, index), os2: Buffer.from(bytes.subarray(offset, offset + length)) };
  });
}

/** What a font calls its family, in each language that it knows. */
export function familyNames(face: hb.Face): string[] {
  const entries = face.listNames();
  const names = [TYPOGRAPHIC_FAMILY_NAME, FAMILY_NAME].map((id) =>
    entries.filter(({ nameId }) => nameId === id).map(({ language }) => face.getName(id, language)),
  );
  return [...new Set(names.find(({ length }) => length > 0))];
}

/** The weights and styles that a font says it has. */
export function describeFace({ face, os2 }: OpenFace): Omit<FontFile, 'open'> {
  const { wght, ital, slnt } = face.getAxisInfos();
  const [weight, selection] = os2.length >= 64 ? [os2.readUInt16BE(4) || 400, os2.readUInt16BE(62)] : [400, 0];
  const ITALIC_OR_OBLIQUE = 0x201;
  return {
    weights: wght ? [wght.min, wght.max] : [weight, weight],
    styles: selection & ITALIC_OR_OBLIQUE ? ['italic'] : ital || slnt ? ['normal', 'italic'] : ['normal'],
  };
}

/** Reads a scene's own font files as one family. Throws an InputError that names a file which is at fault. */
export function readFamily(
  name: string,
  sources: readonly FontSource[],
  read: (file: string) => AssetData,
): FontFamily {
  const identity: unknown[] = [];
  const files = sources.flatMap(({ file, weight, style, index }) => {
    const data = read(file);
    const key = digest(data.bytes);
    identity.push(key, weight, style, index);
    return chooseFaces(data, key, index).map(({ face, os2 }): FontFile => {
      const { weights, styles } = describeFace({ face, os2 });
      return { weights: weight ? [weight, weight] : weights, styles: style ? [style] : styles, open: () => face };
    });
  });
  return { id: digest(JSON.stringify(identity)), names: [name], files };
}

function chooseFaces({ label, bytes }: AssetData, key: string, index: number | undefined): OpenFace[] {
  let faces: OpenFace[];
  try {
    faces = openFiles.obtain(key, () => openFaces(bytes), bytes.length);
  } catch (cause) {
    const expected = 'expected a whole TTF, OTF, TTC, WOFF or WOFF2 file';
    throw new InputError(`Cannot use the font ${label}: ${(cause as Error).message}, ${expected}`, { cause });
  }
  const names = faces.map(({ face }) => familyNames(face)[0]);
  if (index === undefined) return faces.filter((_, at) => names[at] === names[0]);
  if (index < faces.length) return [faces[index]];
  const choices = names.map((name, at) => `${at} (${name})`).join(', ');
  throw new InputError(`The font ${label} has no index ${index}, expected one of ${choices}`);
}
