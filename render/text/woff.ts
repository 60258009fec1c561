import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { inflateSync } from 'node:zlib';
import { assembleFont } from './sfnt.ts';

/** More than any real font unpacks to. */
const MAX_BYTES = 2 ** 28;

const DECODE_WOFF2 = `
  import { buffer } from 'node:stream/consumers';
  const { default: decompress } = await import(process.argv[1]);
  process.stdout.write(await decompress(await buffer(process.stdin)));`;

/** The font inside a WOFF or WOFF2 file. Any other file comes back as it is. */
export function unpackFont(bytes: Buffer): Buffer {
  const signature = bytes.toString('latin1', 0, 4);
  if (signature !== 'wOFF' && signature !== 'wOF2') return bytes;
  if (bytes.length < 44 || bytes.length < bytes.readUInt32BE(8)) throw new Error('it is cut short');
  const packed = bytes.subarray(0, bytes.readUInt32BE(8));
  return signature === 'wOFF' ? unpackWoff(packed) : unpackWoff2(packed);
}

function unpackWoff(bytes: Buffer): Buffer {
  try {
    let room = MAX_BYTES;
    const tables = Array.from({ length: bytes.readUInt16BE(12) }, (_, index) => {
      const at = 44 + 20 * index;
      const [offset, stored, length] = [4, 8, 12].map((field) => bytes.readUInt32BE(at + field));
      if ((room -= length) < 0) throw new RangeError('too large');
      const data = bytes.subarray(offset, offset + stored);
      const table = stored < length ? inflateSync(data, { maxOutputLength: length }) : data;
      return [bytes.toString('latin1', at, at + 4), table] as const;
    });
    return assembleFont(tables);
  } catch (cause) {
    throw new Error('its WOFF data is damaged', { cause });
  }
}

/** Layout cannot wait for a promise and the decoder gives one, so the decoder gets a process of its own. */
function unpackWoff2(input: Buffer): Buffer {
  const decoder = pathToFileURL(createRequire(import.meta.url).resolve('woff2-encoder/decompress')).href;
  const { status, stdout, error } = spawnSync(process.execPath, ['--input-type=module', '-e', DECODE_WOFF2, decoder], {
    input,
    maxBuffer: MAX_BYTES,
    stdio: ['pipe', 'pipe', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  if (error) throw new Error(`the WOFF2 decoder failed (${error.message})`);
  if (status !== 0) throw new Error('its WOFF2 data is damaged');
  return stdout;
}
