import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { join } from 'node:path';
import { Command } from 'commander';
import { createHandler } from 'kinora/server';
import { packageRoot } from '../../render/package.ts';
import { actorTypes, clutterClasses } from '../../src/document/vocabulary.ts';
import { keysByWord } from '../docs/json-schema.ts';
import { scratchFolder } from '../support/scratch.ts';

// What Kinora offers on the command line, over HTTP and in scene files, a line for each thing.

export async function flagsOffered() {
  const program = new Command();
  for (const file of readdirSync(join(packageRoot, 'bin/commands'))) {
    const module = await import(join(packageRoot, 'bin/commands', file));
    for (const name in module) if (/^add[A-Z]/.test(name)) module[name](program);
  }
  return program.commands.flatMap((command) =>
    ['', ...command.options.flatMap(({ short, long }) => [short, long].filter(Boolean))].map((flag) =>
      `command ${command.name()} ${flag}`.trim(),
    ),
  );
}

export async function routesOffered() {
  const handler = await createHandler({ root: scratchFolder(), allowPost: true, workers: 1 });
  const server = createServer(handler).listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    const { paths } = await (await fetch(`http://127.0.0.1:${server.address().port}/openapi.json`)).json();
    return Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).flatMap(([method, { parameters = [] }]) =>
        ['', ...parameters.map(({ name }) => name)].map((name) =>
          `route ${method.toUpperCase()} ${path} ${name}`.trim(),
        ),
      ),
    );
  } finally {
    server.close().closeAllConnections();
    await handler.close();
  }
}

export function wordsOffered() {
  return [
    ...Object.keys(actorTypes).map((name) => `json actor ${name}`),
    ...Object.entries(keysByWord()).flatMap(([kind, words]) =>
      Object.entries(words).flatMap(([name, keys]) =>
        ['', ...Object.keys(keys)].map((key) => `json ${kind} ${name} ${key}`.trim()),
      ),
    ),
    ...[...clutterClasses.keys()].map((name) => `clutterscript ${name}`),
  ];
}
