// What a full-frame gradient costs at 1080p, against a flat fill. Run `node bin/build.js` first.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openScene } from 'kinora/render';

const FRAMES = 12;
const folder = mkdtempSync(join(tmpdir(), 'kinora-bench-'));
let flat;
for (const fill of ['#f80', 'linear-gradient(135deg, #f80, #e47)', 'radial-gradient(#f80, #e47, #204)']) {
  const size = { width: 1920, height: 1080 };
  const file = join(folder, 'scene.json');
  const actors = [{ type: 'rectangle', id: 'sheet', ...size, fill }];
  const script = [{ ease: 'sheet', to: { opacity: 0.5 }, duration: 1000, easing: 'linear' }];
  writeFileSync(file, JSON.stringify({ version: 1, ...size, actors, script }));
  const scene = await openScene(file);
  await scene.frame(10);
  const before = process.cpuUsage();
  for (let frame = 1; frame <= FRAMES; frame++) await scene.frame(frame * 50);
  const { user, system } = process.cpuUsage(before);
  const cost = (user + system) / 1000 / FRAMES;
  flat ??= cost;
  console.log(`${fill}: ${cost.toFixed(1)} CPU ms a frame, ${(cost / flat).toFixed(1)} times the flat fill`);
  await scene.close();
}
rmSync(folder, { recursive: true });
