import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Forbids static and dynamic imports whose specifier matches `pattern`. */
function forbidImports(pattern, message) {
  const source = `[source.value=/${pattern.replaceAll('/', '\\u002F')}/]`;
  const kinds = ['ImportDeclaration', 'ImportExpression', 'ExportAllDeclaration', 'ExportNamedDeclaration'];
  return kinds.map((kind) => ({ selector: kind + source, message }));
}

const folder = (names) => `^(\\.\\./)+(${names})/`;
const machine = ['gl', 'koffi', '@napi-rs/canvas', 'fluent-ffmpeg', 'pngjs', 'esbuild', 'kinora', ...builtinModules];

export default defineConfig(
  { ignores: ['dist', 'out'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    rules: {
      // A scene's play() is a generator even when it has nothing to wait for.
      'require-yield': 'off',
      // Interfaces add the accessors that the property tables install at run time.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{src,render,bin}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**'],
    rules: {
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'setTimeout', 'setInterval'],
      'no-restricted-syntax': [
        'error',
        ...forbidImports(folder('render|bin'), 'Imports run one way: bin to render to src.'),
        ...forbidImports(`^(node:|(${machine.join('|')})(/|$))`, 'The engine knows nothing of Node, GL or Skia.'),
      ],
    },
  },
  {
    files: ['render/**'],
    rules: {
      'no-restricted-syntax': ['error', ...forbidImports(folder('bin'), 'Imports run one way: bin to render to src.')],
    },
  },
);
