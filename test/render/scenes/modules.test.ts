import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError, openScene } from 'kinora/render';
import { describe, expect, test } from 'vitest';
import { readScene } from '../../../render/scenes/source.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { sceneModule, SLIDE } from '../../support/scene-modules.ts';

async function boxAt(file, at, options?) {
  const scene = await openScene(file, options);
  return (await scene.inspect(at).finally(scene.close)).actors.box.box;
}

async function failureOf(files, at = 'end') {
  const folder = scratchFolder(files);
  const error = await boxAt(join(folder, 'scene.ts'), at).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.message.replaceAll(`${folder}/`, '');
}

describe('a scene module', () => {
  test.each(['a.ts', 'a.mts', 'a.js', 'a.mjs', 'A.TS', 'a b#?%é.ts'])('runs as %s from a bare folder', async (name) => {
    const file = join(scratchFolder({ [name]: sceneModule(SLIDE) }), name);
    expect(await boxAt(file, 500)).toEqual([25, 0, 8, 8]);
    expect(await boxAt(pathToFileURL(file), 'end')).toEqual([50, 0, 8, 8]);
  });

  const marked = `\uFEFF${sceneModule(SLIDE)}`;
  test.each([
    ['UTF-8', Buffer.from(marked)],
    ['UTF-16LE', Buffer.from(marked, 'utf16le')],
    ['UTF-16BE', Buffer.from(marked, 'utf16le').swap16()],
  ])('may be %s with a byte order mark', async (_, bytes) => {
    expect(await boxAt(join(scratchFolder({ 'a.ts': bytes }), 'a.ts'), 'end')).toEqual([50, 0, 8, 8]);
  });

  test('imports modules, JSON, packages and built-ins, each file with its own import.meta', async () => {
    const folder = scratchFolder({
      'scene.ts': sceneModule('box.x = x; box.y = data.y; box.width = width; box.height = height;', {
        preamble: `import { x, height } from './lib/read.js'; import data from './data.json' with { type: 'json' };
          import width from 'old';`,
      }),
      'lib/read.ts': `import { readFile } from 'node:fs/promises'; import path from 'path';
        export const x: number = Number(await readFile(new URL('x', import.meta.url), 'utf8'));
        const { readFileSync } = await import('node:fs');
        export const height = Number(readFileSync(path.join(import.meta.dirname, 'x'), 'utf8')) + 1;`,
      'lib/x': '11',
      'data.json': '{ "y": 3 }',
      'node_modules/old/index.js': `module.exports = require('path').basename(__dirname).length;`,
    });
    expect(await boxAt(join(folder, 'scene.ts'), 0)).toEqual([11, 3, 3, 12]);
    const { files } = await readScene(join(folder, 'scene.ts'));
    const read = ['data.json', 'lib/read.ts', 'node_modules/old/index.js', 'scene.ts'];
    expect(files.toSorted()).toEqual(read.map((name) => join(folder, name)));
  });

  test('starts afresh on each rebuild, also after a top-level await', async () => {
    const preamble = 'let runs = 0; const early = Math.random(); await null; const late = Math.random() + Date.now();';
    const body = `box.x = ++runs; box.y = early; box.width = late; yield wait(100);`;
    const file = join(scratchFolder({ 'a.ts': sceneModule(body, { preamble }) }), 'a.ts');
    const scene = await openScene(file);
    const first = await scene.inspect('end');
    expect(first.actors.box.box[0]).toBe(1);
    expect((await scene.inspect(0)).actors).toEqual(first.actors);
    expect(await boxAt(file, 0)).toEqual(first.actors.box.box);
    expect(await boxAt(file, 0, { seed: 1 })).not.toEqual(first.actors.box.box);
  });
});

describe("an error gives the place in the user's own file", () => {
  test('for bad syntax, counting characters', async () => {
    expect(await failureOf({ 'scene.ts': sceneModule(`const é = = 1;`) })).toBe(
      'scene.ts:6:11: Unexpected "="\n  6 | const é = = 1;\n    |           ^',
    );
  });

  test('for a misspelt import', async () => {
    const message = await failureOf({ 'scene.ts': `import { Rectangl } from 'kinora';\nnew Rectangl();` });
    expect(message).toMatch(/^scene.ts:1:10: No matching export in "kinora" .* Did you mean to import "Rectangle"/);
  });

  test('for a throw in another file, with its callers', async () => {
    const message = await failureOf({
      'scene.ts': sceneModule(`yield wait(100);\nfail();`, { preamble: `import { fail } from './my lib/é.ts';` }),
      'my lib/é.ts': `type A = 1;\nexport function fail(): A {\n  throw new RangeError('no');\n}`,
    });
    expect(message).toMatch(/^my lib\/é.ts:3:9: RangeError: no\n {2}3 \| {3}throw/);
    expect(message).toMatch(/called from scene.ts:7:1$/);
  });

  test('for a value that the engine refuses', async () => {
    expect(await failureOf({ 'scene.ts': sceneModule('box.opacity = 255;') })).toMatch(
      /^scene.ts:6:\d+: .*opacity is 255/,
    );
  });

  test('for text in a legacy code page, unless it is in a package', async () => {
    const legacy = Buffer.from(`\nexport default 'é';`, 'latin1');
    const fault = /^(scene|a).ts:2: found text in another encoding, expected UTF-8/;
    expect(await failureOf({ 'scene.ts': legacy })).toMatch(fault);
    expect(await failureOf({ 'scene.ts': `import './a.ts';`, 'a.ts': legacy })).toMatch(fault);
    const folder = scratchFolder({
      'scene.ts': `import 'old';${sceneModule('')}`,
      'node_modules/old/index.js': legacy,
    });
    expect(await boxAt(join(folder, 'scene.ts'), 0)).toEqual([0, 0, 8, 8]);
  });

  test('or at least the file', async () => {
    expect(await failureOf({ 'scene.ts': sceneModule(`throw 'up';`) })).toBe('scene.ts: the scene threw "up"');
    expect(await failureOf({ 'scene.ts': 'export const a = 1;' })).toMatch(/^scene.ts: there is no default export/);
    expect(await failureOf({})).toBe('scene.ts: there is no such file');
  });
});
