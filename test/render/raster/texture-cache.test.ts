import { expect, test } from 'vitest';
import { createContext } from '../../../render/gl/context.ts';
import { TextureCache } from '../../../render/raster/texture-cache.ts';

const { gl } = createContext();
const bitmap = { width: 256, height: 256, format: 'rgba', data: null };
const held = (cache) => [...'abc'].filter((key) => cache.get(key));

test('the least recently used texture goes when the budget is spent', () => {
  const cache = new TextureCache(gl, 800_000);
  for (const key of 'abac') {
    if (!cache.get(key)) cache.add(key, bitmap);
    cache.endFrame();
  }
  expect(held(cache)).toEqual(['a', 'c']);
});

test("the latest frame's textures stay even beyond the budget", () => {
  const cache = new TextureCache(gl, 0);
  for (const key of 'abc') cache.add(key, bitmap);
  cache.endFrame();
  cache.get('b');
  cache.endFrame();
  expect(held(cache)).toEqual(['b']);
});
