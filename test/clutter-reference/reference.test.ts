import { describe, expect, test } from 'vitest';
import { casesOf, differences } from './compare.ts';

/** Each folder in cases/ is a ClutterScript file, and what Clutter 1.26 made of it. A line here runs a family. */
// prettier-ignore
const FAMILIES = [
  'clip',
  'easing',
  'legacy',
  'opacity',
  'perspective',
  'texture',
  'timeline',
  'transform',
];

describe.each(FAMILIES)('%s', (family) => {
  test.each(casesOf(family))('%s plays as it does in Clutter', async (name) => {
    expect(await differences(name)).toEqual([]);
  });
});
