import { expect, test } from 'vitest';
import { casesOf, differences } from './compare.ts';

test.each(casesOf('effects'))('%s plays as it does in Clutter', async (name) => {
  expect(await differences(name)).toEqual([]);
});
