import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { join } from 'node:path';
import { Command } from 'commander';
import { createHandler } from 'kinora/server';
import ts from 'typescript';
import { packageRoot } from '../../render/package.ts';
import { actorTypes, animationTypes, clutterClasses, objectTypes, stepTypes } from '../../src/document/vocabulary.ts';
import { scratchFolder } from '../support/scratch.ts';

// All that Kinora offers to programs, a line for each thing.

const ENTRIES = {
  kinora: 'src/index.ts',
  'kinora/render': 'render/index.ts',
  'kinora/vitest': 'render/vitest/index.ts',
  'kinora/server': 'render/server/index.ts',
  'kinora/queue': 'render/queue/index.ts',
};

/** Each export, types included, and each member of a class or an interface that no exported base has. */
export function exportsOffered() {
  const { config } = ts.readConfigFile(join(packageRoot, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, packageRoot);
  const program = ts.createProgram(
    Object.values(ENTRIES).map((file) => join(packageRoot, file)),
    options,
  );
  const checker = program.getTypeChecker();
  const isPublic = (member) =>
    /^[a-z]/i.test(member.name) &&
    member.declarations?.some(
      (node) =>
        !node.getSourceFile().isDeclarationFile &&
        !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal'),
    );
  const typeOf = (symbol) =>
    checker.getDeclaredTypeOfSymbol(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  return Object.entries(ENTRIES).flatMap(([entry, file]) => {
    const symbols = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(join(packageRoot, file))),
    );
    const actor = symbols.find(({ name }) => name === 'Actor');
    const ofActors = new Set(
      actor &&
        typeOf(actor)
          .getProperties()
          .map(({ name }) => name),
    );
    return symbols.flatMap((symbol) => {
      const type = typeOf(symbol);
      const isActor = symbol !== actor && type.getProperty('childList');
      const members = type.isClassOrInterface() ? type.getProperties().filter(isPublic) : [];
      const own = members.filter(({ name }) => !(isActor && ofActors.has(name)));
      return [`${entry} ${symbol.name}`, ...own.map(({ name }) => `${entry} ${symbol.name}.${name}`)];
    });
  });
}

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
  const tables = { actor: actorTypes, animation: animationTypes, step: stepTypes, ...objectTypes };
  return [
    ...Object.entries(tables).flatMap(([kind, table]) => Object.keys(table).map((name) => `json ${kind} ${name}`)),
    ...[...clutterClasses.keys()].map((name) => `clutterscript ${name}`),
  ];
}
