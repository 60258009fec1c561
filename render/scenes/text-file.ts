import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { InputError } from '../../src/errors/errors.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, expected a file',
  EACCES: 'permission to read it is denied',
};

/** Reads UTF-8, or UTF-16 with a byte order mark as Windows tools write it. The mark is dropped. */
export async function readTextFile(path: string, name = path): Promise<string> {
  const bytes = await readFile(path).catch((cause: NodeJS.ErrnoException) => {
    throw new InputError(`${name}: ${REASONS[cause.code ?? ''] ?? cause.message}`, { cause });
  });
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  // Which code page it is in cannot be told, and a guess would put wrong letters in the picture.
  const lines = bytes.toString('latin1').split('\n');
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1;
  throw new InputError(`${name}:${line}: found text in another encoding, expected UTF-8 (save the file as UTF-8)`);
}
