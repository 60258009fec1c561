// The benchmark. It prints Markdown, and docs/performance.md has the method. Run: npm run bench -- --help
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InvalidArgumentError, program } from 'commander';
import { time } from './harness/processes.js';
import { FFMPEG } from './peers/encoder.js';
import { STAGE } from './scenes/plan.js';

const MEASURES = ['video', 'still', 'png', 'scaling', 'seek', 'memory'];
const SCENES = ['title', 'zoom', 'swarm'];
const CONTENDERS = ['floor', 'skia', 'chromium', 'kinora'];
const FRAMES = (STAGE.duration / 1000) * STAGE.fps;

const someOf = (names) => (text) => {
  const chosen = text === 'all' ? names : text.split(',');
  if (chosen.every((name) => names.includes(name))) return chosen;
  throw new InvalidArgumentError(`Expected all, or some of ${names.join(',')}.`);
};

const upTo = (most) => (text) => {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`Expected a whole number from 1 to ${most}.`);
};

const options = program
  .name('npm run bench --')
  .option('--measures <names>', `all, or some of ${MEASURES}`, someOf(MEASURES), ['video'])
  .option('--scenes <names>', `some of ${SCENES}`, someOf(SCENES), SCENES)
  .option('--contenders <names>', `for video: all, or some of ${CONTENDERS}`, someOf(CONTENDERS), ['floor', 'skia'])
  .option('--frames <n>', 'a shorter length; the counts of scaling shrink with it', upTo(FRAMES), FRAMES)
  .option('--rounds <n>', 'give the median of so many runs', upTo(99), 1)
  .parse()
  .opts();

// Built here, so that an old bundle is never what is measured.
time([process.execPath, fileURLToPath(new URL('../bin/build.js', import.meta.url))]);
const ffmpeg = /version (\S+)/.exec(time([FFMPEG, '-version']).printed)[1];
console.log(
  `${availableParallelism()} cores of ${cpus()[0].model.trim()}, Node ${process.versions.node}, ffmpeg ${ffmpeg}.`,
  `Rounds: ${options.rounds}. Load average at the start: ${loadavg()[0].toFixed(1)}.`,
);

const folder = mkdtempSync(join(tmpdir(), 'kinora-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));
for (const name of options.measures) {
  const { measure } = await import(`./measures/${name}.js`);
  await measure({ ...options, share: options.frames / FRAMES, folder });
}
