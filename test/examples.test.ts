import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { openScene } from 'kinora/render';
import { expect, test } from 'vitest';
import { packageRoot } from '../render/package.ts';

const root = join(packageRoot, 'examples');
const examples = readdirSync(root).filter((name) => /\.(ts|json)$/.test(name));
const STILLS = ['social-preview.json'];

function countColors({ data }) {
  return new Set(new Uint32Array(Uint8Array.from(data).buffer)).size;
}

test.each(examples)('examples/%s draws without a warning', async (name) => {
  const warnings = [];
  const scene = await openScene(join(root, name), { width: 160, onWarning: (warning) => warnings.push(warning) });
  try {
    const early = await scene.frame(200);
    const late = await scene.frame('70%');
    expect(countColors(late)).toBeGreaterThan(20);
    expect(Buffer.from(early.data).equals(late.data), 'whether it stands still').toBe(STILLS.includes(name));
    expect(warnings).toEqual([]);
  } finally {
    await scene.close();
  }
});
