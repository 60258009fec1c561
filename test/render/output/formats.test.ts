import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { chooseFormat } from '../../../render/output/formats.ts';
import { InputError } from '../../../src/errors/errors.ts';
import { listing, scratchFolder } from '../../support/scratch.ts';

test('the extension chooses the format in any case, and nothing is written yet', () => {
  const folder = scratchFolder();
  expect(chooseFormat(join(folder, 'a/b.MP4'), { crf: 0, preset: 'slow', transparent: false }).name).toBe('MP4');
  expect(chooseFormat(join(folder, 'a/%d.Png'), { transparent: true }).name).toBe('PNG');
  expect(listing(folder)).toEqual([]);
});

test.for([
  ['out.avi', {}, /ends in .*\.mp4/],
  ['out', {}, /ends in .*\.mp4/],
  ['out.mp4', { transparent: true }, /MP4 has no alpha channel .*\.png/],
  ['out.mp4', { crf: 52 }, /crf is 52, expected 0 \(best\) to 51/],
  ['out.mp4', { crf: NaN }, /crf is NaN/],
  ['out.mp4', { preset: 'veryfats' }, /did you mean "veryfast"/],
  ['%d.png', { crf: 20 }, /crf is set, but PNG has no such setting/],
  ['%d.png', { preset: 'fast' }, /preset is set, but PNG has no such setting/],
  ['out.mp4', { codec: 'vp9' }, /expected h264 or h265 for .mp4 \(for vp9, write .webm/],
  ['out.mp4', { codec: 'h265', transparent: true }, /no alpha channel .*\.webm/],
  ['out.gif', { codec: 'h264' }, /codec is set, but GIF has no such setting/],
  ['out.mp4', { loop: 1 }, /loop is set, .*\.gif/],
  ['out.webm', { quality: 80 }, /use crf/],
  ['%d-%d.png', {}, /has 2 frame numbers/],
  ['folder.mp4', {}, /it is a folder/],
  ['new.mp4/', {}, /it is a folder/],
  ['file/deep/out.mp4', {}, /file is a file, expected a folder/],
] as const)('refuses %s with %j', ([name, options, message]) => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'folder.mp4'));
  writeFileSync(join(folder, 'file'), '');
  const choose = () => chooseFormat(join(folder, name), options);
  expect(choose).toThrow(message);
  expect(choose).toThrow(InputError);
});

test('refuses a name that is too long', () => {
  expect(() => chooseFormat(join(scratchFolder(), `${'x'.repeat(300)}.mp4`))).toThrow('the name is too long');
});

test('refuses a folder that it may not write to', () => {
  const folder = join(scratchFolder(), 'locked');
  mkdirSync(folder, 0o555);
  // Root may write anywhere, so it checks as nobody. The saved user id lets it come back.
  const isRoot = process.geteuid?.() === 0;
  if (isRoot) process.seteuid!(65534);
  try {
    expect(() => chooseFormat(join(folder, 'out.mp4'))).toThrow(/cannot write .*out\.mp4: permission is denied/);
  } finally {
    if (isRoot) process.seteuid!(0);
  }
});
