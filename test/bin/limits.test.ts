import { deflateSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { PNG_SIGNATURE, pngChunk } from '../../render/output/png-chunk.ts';
import { kinora } from '../support/cli.ts';
import { scratchFolder } from '../support/scratch.ts';

const scene = (actors, more) => JSON.stringify({ version: 1, width: 64, height: 64, actors, ...more }, null, 1);
const archive = (content) => zipSync({ 'animations/a.json': Buffer.from(content) }, { level: 1 });
const lottie = (more) => `{"fr":30,"ip":0,"op":30,"w":64,"h":64,"layers":[],"more":${more}}`;

/** A black square at one bit a pixel: a small file that decodes to a great deal. */
function blackPng(side) {
  const header = Buffer.from([0, 0, side >> 8, side & 255, 0, 0, side >> 8, side & 255, 1, 0, 0, 0, 0]);
  const pixels = deflateSync(Buffer.alloc((side / 8 + 1) * side), { level: 1 });
  return Buffer.concat([PNG_SIGNATURE, pngChunk('IHDR', header), pngChunk('IDAT', pixels), pngChunk('IEND')]);
}

const STILL = (name) => ['still', name, '--at=0', '-o', 'out.png'];
const BATCH = ['batch', 'a.json', '--data=rows.json', '--at=0', '-o', '{row}.png'];

test.each([
  {
    what: 'the pixels of an image',
    files: () => ({ 'a.json': scene([{ type: 'image', source: 'a.png' }]), 'a.png': blackPng(16_000) }),
    message: /a\.json:6:3: Image: .*a\.png is 16000x16000, expected 1 pixel to 52 megapixels/,
  },
  {
    what: 'the unpacked size of an archive',
    files: () => ({ 'a.lottie': archive(Buffer.alloc(65 * 2 ** 20)) }),
    message: 'a.lottie holds more than 64 MB',
  },
  {
    what: 'the values in a Lottie',
    files: () => ({ 'a.lottie': archive(lottie(`[${'{},'.repeat(15e6)}{}]`)) }),
    message: 'a.lottie:1: the file is too large, expected at most 3000000 values',
  },
  {
    what: 'the nesting of a Lottie',
    files: () => ({ 'a.json': lottie('['.repeat(1e5) + ']'.repeat(1e5)) }),
    message: 'a.json:1: nesting is too deep, expected at most 256 levels',
  },
  {
    what: 'the values in a scene',
    files: () => ({ 'a.json': `{"version":1,"actors":[${'{"type":"group"},'.repeat(2e6)}]}` }),
    message: /a\.json:1:\d+: the file is too large, expected at most 750000 values/,
  },
  {
    what: 'the problems that are listed',
    files: () => ({ 'a.json': `{"version":1,"script":[${'{},'.repeat(3e5)}]}` }),
    message: 'a.json: and 299950 more problems',
  },
  {
    what: 'the size of a text file',
    files: () => ({ 'a.json': Buffer.alloc(65 * 2 ** 20, ' ') }),
    message: 'a.json: the file holds 65 MB, expected text of at most 64 MB',
  },
  {
    what: 'the nesting of rows',
    args: BATCH,
    files: () => ({ 'a.json': scene([]), 'rows.json': `[\n${'['.repeat(1e5)}` }),
    message: 'rows.json:2: nesting is too deep, expected at most 256 levels',
  },
])('a file past the limit on $what is refused in a heap of 512 MB', async ({ files: make, args, message }) => {
  const files = make();
  const env = { NODE_OPTIONS: '--max-old-space-size=512' };
  const { status, stderr } = await kinora(args ?? STILL(Object.keys(files)[0]), { cwd: scratchFolder(files), env });
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
