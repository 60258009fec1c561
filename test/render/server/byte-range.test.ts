import { expect, test } from 'vitest';
import { byteRange } from '../../../render/server/byte-range.ts';

const body = Buffer.from('abcdef');

test.each([
  ['bytes=0-0', 'a', '0-0'],
  ['bytes=2-', 'cdef', '2-5'],
  ['bytes=4-99', 'ef', '4-5'],
  ['bytes=-2', 'ef', '4-5'],
  ['bytes=-99', 'abcdef', '0-5'],
  ['bytes=6-', '', '*'],
  ['bytes=3-1', '', '*'],
  ['bytes=-0', '', '*'],
])('%s gives "%s"', (header, text, span) => {
  expect(byteRange(body, header)).toEqual({ bytes: Buffer.from(text), contentRange: `bytes ${span}/6` });
});

test.each([undefined, 'bytes=-', 'bytes=0-1,3-4', 'lines=0-1'])('%s is no range', (header) => {
  expect(byteRange(body, header)).toBeUndefined();
});
