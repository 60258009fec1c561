import { expect, test } from 'vitest';
import { casesOf, differences } from './compare.ts';

test.each(['layout-bin', 'constraints'].flatMap(casesOf))('%s plays as it does in Clutter', async (name) => {
  expect(await differences(name)).toEqual([]);
});
