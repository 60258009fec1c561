import type { FileHandle } from 'node:fs/promises';
import { promisify } from 'node:util';
import { deflateRaw, inflateRaw } from 'node:zlib';
import type { Patch } from '../animation-sink.ts';

/** Keeps patches compressed on disk, to be read again in order. */
export class Spool {
  readonly #file: FileHandle;
  readonly #entries: (Omit<Patch, 'data'> & { readonly length: number })[] = [];

  constructor(file: FileHandle) {
    this.#file = file;
  }

  async add({ data, ...rest }: Patch): Promise<void> {
    const packed = await promisify(deflateRaw)(data, { level: 1, chunkSize: 2 ** 18 });
    await this.#file.writeFile(packed);
    this.#entries.push({ ...rest, length: packed.length });
  }

  async *patches(): AsyncGenerator<Patch> {
    let position = 0;
    for (const { length, ...rest } of this.#entries) {
      const { buffer } = await this.#file.read(Buffer.allocUnsafe(length), 0, length, position);
      position += length;
      yield { ...rest, data: await promisify(inflateRaw)(buffer, { chunkSize: rest.width * rest.height * 4 + 64 }) };
    }
  }
}
