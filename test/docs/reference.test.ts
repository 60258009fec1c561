import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { packageRoot } from '../../render/package.ts';
import { sceneSchema } from './json-schema.ts';
import { propertyReference } from './property-reference.ts';

const schema = sceneSchema();
const validate = new Ajv({ strict: false, validateFormats: false }).compile(schema);

test('the property reference and the JSON Schema are current (npm run reference writes them)', async () => {
  await expect(propertyReference()).toMatchFileSnapshot('../../docs/properties.md');
  await expect(`${JSON.stringify(schema)}\n`).toMatchFileSnapshot('../../docs/scene.schema.json');
});

const scenes = ['docs', 'examples', 'goldens']
  .flatMap((folder) => readdirSync(join(packageRoot, folder), { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((file) => /\.(md|json)$/.test(file))
  .flatMap((file) => {
    const text = readFileSync(join(packageRoot, file), 'utf8');
    const blocks = file.endsWith('.md')
      ? Array.from(text.matchAll(/```jsonc?\n(.*?)```/gs), ([, code]) => code)
      : [text];
    return blocks.map((code) => [file, parse(code)]).filter(([, scene]) => scene?.version === 1);
  });

test.each(scenes)('the schema accepts a scene in %s', (_, scene) => {
  expect(validate(scene) || validate.errors.slice(0, 6)).toBe(true);
});

test.each([
  { actors: [{ type: 'rectangel' }] },
  { actors: [{ type: 'rectangle', raduis: 3 }] },
  { actors: [{ type: 'actor', children: [{ type: 'actor', opacity: 255 }] }] },
  { actors: [{ type: 'actor', layout: { type: 'box', spacing: 'wide' } }] },
  { animations: [{ type: 'transition', duration: -1 }] },
  { script: [{ all: [{ wiat: 5 }] }] },
  { widht: 3 },
])('the schema refuses %j', (body) => {
  expect(validate({ version: 1, ...body })).toBe(false);
});
