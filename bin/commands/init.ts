import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { writeWhole } from '../../render/output/staging.ts';
import { InputError } from '../../src/errors/errors.ts';
import { STARTER_SCENE } from '../starter-scene.ts';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a starter scene.ts that renders at once')
    .argument('[dir]', 'the folder to put it in, made if missing', '.')
    .action(init);
}

async function init(dir: string): Promise<void> {
  const file = join(dir, 'scene.ts');
  if (existsSync(file)) throw new InputError(`${file} already exists; name another folder, or remove it`);
  await writeWhole(file, STARTER_SCENE);
  process.stdout.write(`${file}\n`);
  console.error(`Render it with: kinora render ${forShell(file)} -o ${forShell(join(dir, 'scene.mp4'))}`);
}

const forShell = (path: string): string => (/^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", `'\\''`)}'`);
