/** Where a table lies in a TTF, OTF or TTC file. */
export interface TableRecord {
  readonly tag: string;
  readonly offset: number;
  readonly length: number;
}

/** Gives bytes of a file, and fewer than were asked for at its end. */
export type ReadBytes = (offset: number, length: number) => Buffer;

const HEADER = 12;
const RECORD = 16;
const TRUETYPE = '\0\x01\0\0';

/** The tables of each font in a file. Throws if it is no font file, or if one reaches beyond its `size`. */
export function readDirectories(read: ReadBytes, size: number): TableRecord[][] {
  const exactly: ReadBytes = (offset, length) => {
    if (offset + length > size) throw new Error('it is cut short');
    return read(offset, length);
  };
  const signature = read(0, 4).toString('latin1');
  if (![TRUETYPE, 'OTTO', 'true', 'ttcf'].includes(signature)) {
    throw new Error(size === 0 ? 'it is empty' : 'it is not a font');
  }
  const list = signature === 'ttcf' ? exactly(HEADER, 4 * exactly(8, 4).readUInt32BE()) : Buffer.alloc(4);
  if (list.length === 0) throw new Error('it holds no font');
  return Array.from({ length: list.length / 4 }, (_, font) => {
    const start = list.readUInt32BE(4 * font);
    const records = exactly(start + HEADER, RECORD * exactly(start + 4, 2).readUInt16BE());
    return Array.from({ length: records.length / RECORD }, (_, index) => {
      const at = index * RECORD;
      const [offset, length] = [records.readUInt32BE(at + 8), records.readUInt32BE(at + 12)];
      if (offset + length > size) throw new Error('it is cut short');
      return { tag: records.toString('latin1', at, at + 4), offset, length };
    });
  });
}

/** A font file of the given tables, for HarfBuzz, which reads neither checksums nor search hints. */
export function assembleFont(tables: readonly (readonly [tag: string, data: Uint8Array])[]): Buffer {
  const directory = Buffer.alloc(HEADER + RECORD * tables.length);
  directory.write(tables.some(([tag]) => tag.startsWith('CFF')) ? 'OTTO' : TRUETYPE, 'latin1');
  directory.writeUInt16BE(tables.length, 4);
  let offset = directory.length;
  const sorted = tables.toSorted(([a], [b]) => (a < b ? -1 : 1));
  const parts = sorted.flatMap(([tag, data], index) => {
    const at = HEADER + RECORD * index;
    const padding = Buffer.alloc(-data.length & 3);
    directory.write(tag, at, 'latin1');
    directory.writeUInt32BE(offset, at + 8);
    directory.writeUInt32BE(data.length, at + 12);
    offset += data.length + padding.length;
    return [data, padding];
  });
  return Buffer.concat([directory, ...parts]);
}

/** Whether a font has letters as outlines, and all that it takes to find and place them. */
export function isDrawable(tables: readonly TableRecord[]): boolean {
  const has = (wanted: string): boolean => tables.some(({ tag, length }) => tag === wanted && length > 0);
  return ['head', 'cmap', 'hmtx'].every(has) && ['glyf', 'CFF ', 'CFF2'].some(has);
}
