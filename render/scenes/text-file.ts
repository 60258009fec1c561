import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';

/** What to do with a file that is not Unicode. Without this, such a file is an error. */
export interface CodePageOptions {
  /** The code page that the user has named, such as `windows-1251`. */
  readonly encoding?: string;
  /** What a message calls that setting. */
  readonly setting?: string;
  /** Hears when a file is taken to be Western European because it looks so. */
  readonly warn: (message: string) => void;
}

/** Far above any scene, table or captions. It stops a file given by mistake from filling the heap. */
const MAX_MEGABYTES = 64;

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, expected a file',
  EACCES: 'permission to read it is denied',
};

/** Seldom seen in Western text read as Windows-1252, but usual in other scripts and code pages read that way. */
const NOT_WESTERN = /[\x81\x8d\x8f\x90\x9d]|[\x80-\xff]{4}|[a-z][\x80-\x90\x98-\x9f\xa1-\xac\xaf-\xb3\xb9-\xbf][a-z]/i;
const UTF8_SEQUENCE = /[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]|^\xef\xbb\xbf/;

/** Reads a file as `decodeText` does. */
export async function readTextFile(path: string, name = path, codePage?: CodePageOptions): Promise<string> {
  const bytes = await readFile(path).catch((cause: NodeJS.ErrnoException) => {
    throw new InputError(`${name}: ${REASONS[cause.code ?? ''] ?? cause.message}`, { cause });
  });
  return decodeText(bytes, name, codePage);
}

/** Decodes UTF-8 or UTF-16, and drops a byte order mark. With `codePage`, it decodes legacy encodings too. */
export function decodeText(bytes: Uint8Array, name: string, codePage?: CodePageOptions): string {
  if (bytes.length > MAX_MEGABYTES * 2 ** 20) {
    const found = Math.ceil(bytes.length / 2 ** 20);
    throw new InputError(`${name}: the file holds ${found} MB, expected text of at most ${MAX_MEGABYTES} MB`);
  }
  const { encoding, setting = 'encoding' } = codePage ?? {};
  const named = encoding === undefined ? undefined : decoderFor(encoding, setting);
  const wide = utf16Of(bytes, name);
  if (wide) return new TextDecoder(wide).decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  if (named && named.encoding !== 'utf-8') return decodeAll(named, bytes);

  const raw = Buffer.from(bytes).toString('latin1');
  const line = raw.split(/\r\n?|\n/).findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1;
  const fix = `save the file as UTF-8${codePage ? `, or set ${setting} to its code page, such as windows-1250` : ''}`;
  if (!codePage || named || NOT_WESTERN.test(raw) || UTF8_SEQUENCE.test(raw)) {
    throw new InputError(`${name}:${line}: found text in another encoding, expected UTF-8 (${fix})`);
  }
  const text = decodeAll(new TextDecoder('windows-1252'), bytes);
  const sample = quote(/\p{L}*\P{ASCII}\p{L}*/u.exec(text)?.[0]);
  codePage.warn(
    `${name}:${line}: not UTF-8, so read as Windows-1252, which gives ${sample} (if that is wrong, ${fix})`,
  );
  return text;
}

/** Told by the byte order mark, or else by the zero bytes of two ASCII characters at the start. */
function utf16Of([a, b, c, d]: Uint8Array, name: string): string | undefined {
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    throw new InputError(`${name}: found UTF-32, expected UTF-8 (save the file as UTF-8)`);
  }
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

type Decoder = InstanceType<typeof TextDecoder>;

function decoderFor(encoding: string, setting: string): Decoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(`${setting} is ${quote(encoding)}, expected a name such as windows-1252 or shift_jis`);
  }
}

/** In one call, some versions of Node decode Windows-1252 as Latin-1, which has no euro sign or curly quotes. */
const decodeAll = (decoder: Decoder, bytes: Uint8Array): string =>
  decoder.decode(bytes, { stream: true }) + decoder.decode();
