// Renders 500 rows in one process, and shows its memory along the way: node --expose-gc bench/batch-memory.js [mp4]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { batch } from 'kinora/render';

const ROWS = 500;
const SCENE = `
import { defineScene, Text } from 'kinora';
export default defineScene({
  width: 320, height: 180, fps: 10, duration: 200, params: { title: { type: 'string' } },
  play({ stage, params }) { stage.add(new Text({ text: params.title, x: 20, y: 60 })); },
});`;

const extension = process.argv[2] ?? 'png';
const folder = mkdtempSync(join(tmpdir(), 'kinora-bench-'));
const megabytes = (bytes) => (bytes / 2 ** 20).toFixed(1);
try {
  writeFileSync(join(folder, 'scene.ts'), SCENE);
  writeFileSync(
    join(folder, 'rows.csv'),
    ['title', ...Array.from({ length: ROWS }, (_, n) => `Guest ${n}`)].join('\n'),
  );
  await batch(join(folder, 'scene.ts'), {
    data: join(folder, 'rows.csv'),
    output: join(folder, `{row}.${extension}`),
    at: extension === 'png' ? 0 : undefined,
    onRow({ row, error }) {
      if (error) throw error;
      if (row % 100 !== 0) return;
      globalThis.gc?.();
      const { rss, heapUsed } = process.memoryUsage();
      console.log(`row ${row}: ${megabytes(rss)} MB resident, ${megabytes(heapUsed)} MB of heap`);
    },
  });
} finally {
  rmSync(folder, { recursive: true });
}
