import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(path, import.meta.url));

const ENGINE = ['test/{src,document}/**/*.test.ts'];

export default defineConfig({
  resolve: {
    alias: [
      { find: /^kinora$/, replacement: source('src/index.ts') },
      { find: /^kinora\/render$/, replacement: source('render/index.ts') },
      { find: /^kinora\/(vitest|server|queue)$/, replacement: source('render/$1/index.ts') },
    ],
  },
  test: {
    projects: [
      // The engine keeps no global state, so its tests can share a process and load it once.
      { extends: true, test: { name: 'engine', include: ENGINE, isolate: false } },
      { extends: true, test: { name: 'machine', include: ['test/**/*.test.ts'], exclude: ENGINE } },
    ],
    globalSetup: ['test/support/build.ts', 'test/support/run-folder.ts'],
    // headless-gl is not safe in worker threads.
    pool: 'forks',
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
