import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { zipSync } from 'fflate';
import sharp from 'sharp';
import { test } from 'vitest';
import { AssetFiles } from '../../render/assets/asset-files.ts';
import { ImageLibrary } from '../../render/assets/image-library.ts';
import { csvTable } from '../../render/batch/csv-table.ts';
import { jsonTable } from '../../render/batch/json-table.ts';
import { RowParams } from '../../render/batch/row-params.ts';
import { namedDataUrl } from '../../render/media/references.ts';
import { readFamily } from '../../render/text/font-file.ts';
import { InputError } from '../../src/errors/errors.ts';
import { gif, lottie } from '../render/media/samples.ts';
import { fuzz } from './fuzz.ts';

const golden = (name) => readFileSync(new URL(`../../goldens/${name}`, import.meta.url));
const ignore = () => {};

const SPECS = {
  name: { type: 'string' },
  size: { type: 'number', default: 1 },
  tags: { type: 'json', default: ['a'] },
};
const CSV = ['name,size,tags\na,"1,234.5","[""x""]"\n"b ""c""",2e3,[]\n', 'Report\n\nName;Size\na;1.234,5\nb;-0,5\n'];
const JSON_ROWS = [
  '[{"name":"a","size":1.5,"tags":["x"]}, // one\n{"name":"b"},]',
  '{"name":"a"}\n{"name":7,"size":"2"}',
];

test.for([
  ['CSV', CSV, (text) => csvTable(text, 'rows', Object.keys(SPECS))],
  ['JSON', JSON_ROWS, (text) => jsonTable(text, 'rows')],
])('damaged rows of %s are read, or get a located error', { timeout: 0 }, ([, texts, parse]) =>
  fuzz(/^rows(:\d+: |: there is no column)/, (mutator) => {
    const input = mutator.text(mutator.pick(texts));
    function read() {
      const table = parse(input);
      const params = new RowParams(table, SPECS, {});
      for (const row of table.rows) {
        params.read(row, (problem) => {
          throw new InputError(`${row.place}: ${problem}`);
        });
      }
    }
    return { input, read };
  }),
);

const photo = sharp({ create: { width: 6, height: 4, channels: 3, background: 'teal' } }).withMetadata({
  orientation: 6,
});
const BITMAPS = [
  ...(await Promise.all(['png', 'jpeg', 'webp', 'avif'].map((format) => photo.clone().toFormat(format).toBuffer()))),
  gif([{}, { x: 1, color: 1 }], 2),
  await sharp(golden('animated-image/steps.gif'), { animated: true }).webp().toBuffer(),
];
const ARCHIVE = zipSync(
  { 'manifest.json': Buffer.from('{"animations":[{"id":"a"}]}'), 'animations/a.json': Buffer.from(lottie()) },
  { mtime: '2020-01-01' },
);
const PICTURES = {
  bitmaps: (m) => m.bytes(m.pick(BITMAPS)),
  'SVG files': (m) => m.text(golden('svg/badge.svg').toString()),
  'Lottie files': (m) => JSON.stringify(m.json(JSON.parse(lottie()), JSON.parse(lottie()))),
  'Lottie archives': (m) => m.bytes(ARCHIVE),
};

const FONT = readFileSync(
  createRequire(import.meta.url).resolve('@expo-google-fonts/lora/400Regular/Lora_400Regular.ttf'),
);

test('damaged fonts open, or get an error that names them', { timeout: 0 }, () =>
  fuzz(/ font a\.ttf\b/, (mutator) => {
    const bytes = mutator.bytes(FONT);
    return { input: bytes, read: () => readFamily('A', [{ file: 'a.ttf' }], (label) => ({ label, bytes })) };
  }),
);

// Opening runs Kinora's own readers of headers, EXIF, frame times and references. Drawing is the libraries' work.
test.for(Object.entries(PICTURES))('damaged %s open, or get an error that names them', { timeout: 0 }, ([, make]) =>
  fuzz(/^picture\b/, (mutator) => {
    const input = make(mutator);
    const source = namedDataUrl('picture', Buffer.from(input).toString('base64'));
    return { input, read: () => new ImageLibrary(new AssetFiles(tmpdir()), ignore).get(source) };
  }),
);
