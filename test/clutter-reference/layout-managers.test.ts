import { describe, expect, test } from 'vitest';
import { casesOf, differences } from './compare.ts';

describe.each(['layout-box', 'layout-flow', 'layout-grid'])('%s', (family) => {
  test.each(casesOf(family))('%s plays as it does in Clutter', async (name) => {
    expect(await differences(name)).toEqual([]);
  });
});
