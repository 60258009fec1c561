import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Command } from 'commander';
import { InputError, KinoraError } from '../../src/errors/errors.ts';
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
  await mkdir(dir, { recursive: true }).catch((cause: Error) => {
    throw new KinoraError(`cannot make the folder ${dir}: ${cause.message}`, { cause });
  });
  await writeFile(file, STARTER_SCENE, { flag: 'wx' }).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code === 'EEXIST') throw new InputError(`${file} already exists; name another folder, or remove it`);
    throw new KinoraError(`cannot write ${file}: ${cause.message}`, { cause });
  });
  process.stdout.write(`${file}\n`);
  console.error(`Render it with: kinora render ${forShell(file)} -o ${forShell(join(dir, 'scene.mp4'))}`);
}

const forShell = (path: string): string => (/^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", `'\\''`)}'`);
