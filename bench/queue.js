// What one range of a queued render costs. Run: npm run build && node bench/queue.js
// Wall times are medians. "CPU" is this process's and its finished children's, where Linux tells it.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { measureRedis } from './queue-redis.js';

const [RANGE_FRAMES, RANGES, JOINED_RANGES, MOVES, SOUND_SECONDS] = [60, 3, 100, 1200, 30];

/** The steps of a range are not public, so they are bundled here. The bundle finds packages from dist/. */
async function loadInternals() {
  const modules = [
    'queue/ranges/index',
    'jobs/caller',
    'jobs/take',
    'output/formats',
    'raster/rasteriser',
    'ffmpeg/find',
  ];
  const contents = modules.map((name) => `export * from '../render/${name}.ts';`).join('\n');
  const url = new URL(`../dist/bench-${process.pid}.mjs`, import.meta.url);
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const outfile = fileURLToPath(url);
  await build({ stdin, outfile, bundle: true, packages: 'external', format: 'esm', platform: 'node' });
  return import(url.href).finally(() => rmSync(url));
}

/** Ten minutes at 1080p: a title and 40 cards, of which one starts to move every half second. */
function writeScenes(root) {
  const cards = Array.from({ length: 40 }, (_, n) => ({
    type: 'rectangle',
    id: `card${n}`,
    ...{ x: 60 + (n % 8) * 230, y: 260 + Math.floor(n / 8) * 160, width: 190, height: 120, radius: 16 },
    fill: `hsl(${n * 9} 70% 55%)`,
  }));
  const title = { type: 'text', text: 'Rendered on many machines', x: 60, y: 80, fontSize: 96, color: '#fff' };
  const script = Array.from({ length: MOVES }, (_, n) => ({
    ease: `card${n % 40}`,
    to: { x: (n * 617) % 1700, y: 240 + ((n * 271) % 700) },
    duration: 500,
  }));
  const scene = { version: 1, width: 1920, height: 1080, fps: 30, background: '#101018', actors: [title, ...cards] };
  const tone = ['-v', 'error', '-f', 'lavfi', '-i', `sine=r=48000:d=${SOUND_SECONDS}`, join(root, 'tone.wav')];
  execFileSync(kinora.locateFfmpeg().path, tone);
  writeFileSync(join(root, 'silent.json'), JSON.stringify({ ...scene, script }));
  writeFileSync(join(root, 'sound.json'), JSON.stringify({ ...scene, script: [{ audio: 'tone.wav' }] }));
  return [join(root, 'silent.json'), join(root, 'sound.json')];
}

function cpuMs() {
  const { user, system } = process.cpuUsage();
  const fields = existsSync('/proc/self/stat') ? readFileSync('/proc/self/stat', 'utf8').split(') ')[1].split(' ') : [];
  return (user + system) / 1000 + (Number(fields[13] ?? 0) + Number(fields[14] ?? 0)) * 10;
}

/** Prints the median cost of `runs` calls. */
async function measure(label, work, { runs = 3 } = {}) {
  const [walls, cpus] = [[], []];
  for (let run = 0; run < runs; run++) {
    const [wall, cpu] = [performance.now(), cpuMs()];
    await work(run);
    walls.push(performance.now() - wall);
    cpus.push(cpuMs() - cpu);
  }
  const median = (values) => String(Math.round(values.sort((a, b) => a - b)[runs >> 1])).padStart(8);
  console.log(`${label.padEnd(48)}${median(walls)} ms${median(cpus)} ms CPU`);
}

async function measureRanges(root, rasteriser) {
  const { Take, planRender, renderRange, joinRanges, chooseFormat } = kinora;
  const [scene, withSound] = writeScenes(root);
  const caller = { ...kinora.PROGRAM, rasteriser };
  const context = { folder: join(root, 'ranges'), caller };
  const output = join(root, 'out.mp4');
  let plan;
  await measure('plan ten minutes', async () => (plan = await planRender(scene, { output }, caller)));

  const takes = [];
  await measure('open the scene', async () => takes.push(await Take.open(scene, {}, caller)));
  const { size, rate } = takes[0];
  await measure('seek to the last range', (run) => takes[run].player.inspect(rate.timeOf(plan.ranges.at(-1).first)));
  await measure('start and end the encoder, with one frame', async () => {
    const sink = await chooseFormat(output).open({ path: output, size, rate, frameCount: 1 });
    await sink.writeEncoded(Buffer.alloc(size.width * size.height * 1.5), 0);
    await sink.finish();
  });

  const renderAt = (range) => renderRange(scene, plan.recipe, range, context);
  await measure('a whole range of 1 frame', (run) => renderAt({ first: run, end: run + 1 }));
  await measure(`a whole range of ${RANGE_FRAMES} frames`, (run) => renderAt(plan.ranges[run]), { runs: RANGES });
  const folderOf = ({ first, end }) => join(context.folder, `frames-${first}-${end}`);
  const bytes = plan.ranges.slice(0, RANGES).map((range) => statSync(join(folderOf(range), 'video.mp4')).size);
  console.log(`bytes in each range: ${bytes.join(', ')}`);

  // A join does not look at pictures, so copies of one range stand for the rest.
  const ranges = plan.ranges.slice(0, JOINED_RANGES);
  for (const range of ranges.slice(RANGES)) cpSync(folderOf(ranges[0]), folderOf(range), { recursive: true });
  const joining = (file, count) => () => joinRanges(file, { ...plan, ranges: ranges.slice(0, count) }, output, context);
  const short = (SOUND_SECONDS * 30) / RANGE_FRAMES;
  await measure(`join ${JOINED_RANGES} ranges`, joining(scene, JOINED_RANGES), { runs: 1 });
  await measure(`join ${short} ranges`, joining(scene, short), { runs: 1 });
  await measure(`join ${short} ranges, with ${SOUND_SECONDS} s of sound`, joining(withSound, short), { runs: 1 });
  return plan;
}

const kinora = await loadInternals();
const root = mkdtempSync(join(tmpdir(), 'kinora-bench-'));
const rasteriser = await kinora.Rasteriser.create();
try {
  const { recipe, ranges } = await measureRanges(root, rasteriser);
  // A job also names each file that the scene reads, with its SHA-256.
  const content = Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`assets/${n}.png`, 'f'.repeat(64)]));
  await measureRedis(root, { recipe, range: ranges[0], content });
} finally {
  rasteriser.dispose();
  rmSync(root, { recursive: true, force: true });
}
