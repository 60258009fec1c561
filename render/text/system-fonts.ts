import { closeSync, fstatSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import * as hb from 'harfbuzzjs';
import { describeFace, digest, familyNames, type FontFamily, type FontFile } from './font-file.ts';
import { assembleFont, isDrawable, type ReadBytes, readDirectories } from './sfnt.ts';

/** The tables that tell what a font is and which characters it has: a small part of its file. */
const SUMMARY = ['name', 'OS/2', 'fvar', 'cmap', 'maxp', 'head'];

interface InstalledFont extends FontFile {
  readonly names: readonly string[];
  readonly identity: string;
  readonly summary: hb.Font;
  /** How far its width class is from normal. */
  readonly stretch: number;
}

/** The folders where this machine keeps its fonts. */
export function systemFontFolders(): string[] {
  const { WINDIR = 'C:\\Windows', LOCALAPPDATA = homedir(), XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')];
  if (process.platform === 'darwin')
    return ['/System/Library/Fonts', '/Library/Fonts', join(homedir(), 'Library/Fonts')];
  const data = XDG_DATA_HOME || join(homedir(), '.local/share');
  return ['/usr/share/fonts', '/usr/local/share/fonts', join(data, 'fonts'), join(homedir(), '.fonts')];
}

/** The families in some folders, in the order of their paths. What cannot be read or drawn is passed over. */
export function installedFamilies(folders: readonly string[]): FontFamily[] {
  const families = new Map<string, InstalledFont[]>();
  for (const font of folders.flatMap(fontPaths).flatMap(summarise)) {
    if (font.names.length > 0) families.set(font.names[0], [...(families.get(font.names[0]) ?? []), font]);
  }
  return [...families.values()].map((fonts) => ({
    id: digest(fonts.map(({ identity }) => identity).join()),
    names: fonts[0].names,
    files: fonts.toSorted((a, b) => a.stretch - b.stretch),
    mayHave: (grapheme) => fonts.some(({ summary }) => summary.nominalGlyph(grapheme.codePointAt(0)!) !== undefined),
  }));
}

function fontPaths(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return names
      .filter((name) => /\.(ttf|otf|ttc|otc)$/i.test(name))
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

function summarise(path: string): InstalledFont[] {
  let file: number | undefined;
  try {
    if (!statSync(path).isFile()) return [];
    file = openSync(path, 'r');
    const read: ReadBytes = (offset, length) => {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, readSync(file!, bytes, 0, length, offset));
    };
    return readDirectories(read, fstatSync(file).size).flatMap((tables, index) => {
      if (!isDrawable(tables)) return [];
      const wanted = tables.filter(({ tag }) => SUMMARY.includes(tag));
      const bytes = assembleFont(wanted.map(({ tag, offset, length }) => [tag, read(offset, length)]));
      const face = new hb.Face(new hb.Blob(bytes));
      const { offset = 0, length = 0 } = tables.find(({ tag }) => tag === 'OS/2') ?? {};
      const os2 = read(offset, length);
      return {
        ...describeFace({ face, os2 }),
        names: familyNames(face),
        // `head` holds a checksum of the whole file.
        identity: digest(bytes),
        summary: new hb.Font(face),
        stretch: Math.abs((os2[7] ?? 5) - 5),
        open: () => new hb.Face(new hb.Blob(readFileSync(path)), index),
      };
    });
  } catch {
    return [];
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
