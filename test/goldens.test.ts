import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../render/package.ts';
import { kinora } from './support/cli.ts';

test('every scene in goldens/ matches its pictures', async () => {
  const { status, stdout, stderr } = await kinora(['test', join(packageRoot, 'goldens'), '--json']);
  expect(stdout, stderr).not.toBe('');
  const { scenes, stale } = JSON.parse(stdout);
  expect(scenes.filter(({ failures }) => failures.length > 0)).toEqual([]);
  expect(stale).toEqual([]);
  expect(status).toBe(0);
}, 600_000);
