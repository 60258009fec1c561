import { expect, test } from 'vitest';
import { parseCues } from '../../../src/captions/cues.ts';

const read = (text) =>
  parseCues(text, 'a.srt').map(({ start, end, runs }) => [start, end, runs.map((run) => run.text).join('')]);
const CLEAN = '1\n00:00:01,000 --> 00:00:02,500\nOne < two\nlines\n\n2\n00:00:03,000 --> 00:00:04,000\n42\n';

test.each([
  ['clean', CLEAN],
  ['with a BOM and CRLF', `\ufeff${CLEAN.replaceAll('\n', ' \r\n')}`],
  ['with dots', CLEAN.replaceAll(',', '.')],
  ['with no numbers', CLEAN.replace(/^\d\n/gm, '')],
  ['with no blank lines', CLEAN.replace('\n\n', '\n')],
  ['double-spaced', CLEAN.replaceAll('\n', '\n\n')],
  ['out of order', '0:0:3,0-->0:0:4,0\n{\\an8}<font color="red">42</font>\n\n0:0:1,0-->0:0:2,5\nOne < two<br>lines'],
  [
    'as WebVTT',
    'WEBVTT\nKind: captions\n\nSTYLE\n::cue {}\n\nfirst\n00:01.000 --> 00:02.500 line:0\n<v Al>One &lt; two\nlines\n\nNOTE a\nb\n\n00:03.000 --> 00:04.000\n \n<c.x>&#52;2</c>',
  ],
])('a file that is %s gives the same cues', (_, text) => {
  expect(read(text)).toEqual([
    [1000, 2500, 'One < two\nlines'],
    [3000, 4000, '42'],
  ]);
});

test.each([
  [CLEAN.replace('03,000', 'o3,000'), /^a\.srt:7: found "00:00:o3,000/],
  [CLEAN.replace('03,000 -->', '03,000 ->'), /^a\.srt:7: .*expected times/],
  [CLEAN.replace('04,000', '02,000'), /^a\.srt:7: .*end to come after/],
  [CLEAN.replace(/00:00:03.*/, 'Lost'), /^a\.srt:7: found "Lost"/],
  ['[Script Info]\n', /^a\.srt:1: .*SRT or WebVTT/],
  ['\n', /the file is empty/],
])('a bad cue is named by its line: %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
