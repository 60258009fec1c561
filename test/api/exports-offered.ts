import { join } from 'node:path';
import ts from 'typescript';
import { packageRoot } from '../../render/package.ts';

const ENTRIES = {
  kinora: 'src/index.ts',
  'kinora/render': 'render/index.ts',
  'kinora/vitest': 'render/vitest/index.ts',
  'kinora/server': 'render/server/index.ts',
  'kinora/queue': 'render/queue/index.ts',
};

/** As far as the fields of a method's options. */
const MAX_DEPTH = 2;

/**
 * Each export, types included, and what can be reached through it: static and instance members, the fields of object
 * types and unions, events, and the words of a choice. What a class has from an exported base is listed there alone.
 */
export function exportsOffered() {
  const { config } = ts.readConfigFile(join(packageRoot, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, packageRoot);
  const program = ts.createProgram(
    Object.values(ENTRIES).map((file) => join(packageRoot, file)),
    options,
  );
  const checker = program.getTypeChecker();
  const exported = Object.entries(ENTRIES).flatMap(([entry, file]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(packageRoot, file))))
      .map((symbol) => ({
        name: `${entry} ${symbol.name}`,
        symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      })),
  );
  const symbols = new Set(exported.map(({ symbol }) => symbol));
  const isOffered = (node) =>
    !node.getSourceFile().isDeclarationFile &&
    !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');
  const isPublic = ({ name, declarations = [] }) => /^[a-z]/i.test(name) && declarations.some(isOffered);
  const partsOf = (type) => (type.isUnion() ? type.types : [type]);

  const types = [...symbols].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
  const unions = types.filter((type) => type.isUnion());
  const inputsOf = (type) =>
    [type.getProperty('$inputs') ?? []].flat().map((inputs) => checker.getTypeOfSymbol(inputs));
  const listed = new Set(
    [...types.flatMap(partsOf), ...types.flatMap(inputsOf)]
      .flatMap((type) => type.getProperties())
      .flatMap(({ declarations = [] }) => declarations),
  );
  const isExported = (type) => symbols.has(type.aliasSymbol) || symbols.has(type.symbol);

  /** The parts of a member's or a parameter's type that no export accounts for. */
  function unlistedParts(symbol) {
    const parts = partsOf(checker.getTypeOfSymbol(symbol));
    const whole = unions.filter((union) => union.types.every((part) => parts.includes(part)));
    return parts
      .filter((part) => !whole.some((union) => union.types.includes(part)) && !part.isTypeParameter())
      .map((part) => (checker.isArrayType(part) ? checker.getTypeArguments(part)[0] : part))
      .filter((part) => !isExported(part));
  }

  function namesIn(type, path, depth = 0) {
    if (type.isUnion()) return type.types.flatMap((part) => (isExported(part) ? [] : namesIn(part, path, depth)));
    if (type.isStringLiteral()) return [`${path} "${type.value}"`];
    if (depth > MAX_DEPTH) return [];
    const within = (symbol, name) => unlistedParts(symbol).flatMap((part) => namesIn(part, name, depth + 1));
    const isNew = ({ declarations }) => depth === 0 || !declarations.some((node) => listed.has(node));
    const members = type.getProperties().filter((member) => isPublic(member) && isNew(member));
    const events = depth === 0 && type.getProperty('$events');
    const parameters = type
      .getCallSignatures()
      .flatMap(({ declaration, parameters }) => (declaration && isOffered(declaration) ? parameters : []));
    return [
      ...members.flatMap((member) => [`${path}.${member.name}`, ...within(member, `${path}.${member.name}`)]),
      ...(events ? checker.getTypeOfSymbol(events).getProperties() : []).map(({ name }) => `${path} on ${name}`),
      ...parameters.flatMap((parameter) => within(parameter, `${path}()`)),
    ];
  }

  /** The exported classes that a type extends, however many `withProperties` lie between. */
  const basesOf = (type) =>
    (type.isIntersection() ? type.types : (type.target ?? type).getBaseTypes?.() || []).flatMap((base) =>
      symbols.has(base.symbol) && base.symbol.flags & ts.SymbolFlags.Class ? [base] : basesOf(base),
    );

  return exported.flatMap(({ name, symbol }) => {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const bases = basesOf(type);
    const inherited = new Set(bases.flatMap((base) => namesIn(base, name)));
    return [
      name,
      ...bases.map((base) => `${name} extends ${base.symbol.name}`),
      ...namesIn(type, name).filter((line) => !inherited.has(line)),
      ...(symbol.flags & ts.SymbolFlags.Value ? namesIn(checker.getTypeOfSymbol(symbol), name) : []),
    ];
  });
}
