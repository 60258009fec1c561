// `kinora serve` against warm Chromium pages, on a 1200x630 card with new text each time, over loopback HTTP:
// node bench/server.js [speed|memory]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { availableParallelism, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { serveFromChromium } from './server/chromium.js';

const CORES = Math.min(availableParallelism(), 8);
const ROUNDS = 4;
const ROUND_MS = 1000;
const MEMORY_REQUESTS = 5000;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
let serial = 0;

/** The example's picture is smooth. Grain makes it as hard to compress as one from a camera. */
async function writePhoto(path) {
  const picture = sharp(here('../examples/assets/dunes.jpg')).resize(1200, 630);
  const { data, info } = await picture.raw().toBuffer({ resolveWithObject: true });
  const levels = new Uint8ClampedArray(data.buffer, data.byteOffset, data.length);
  for (let at = 0, state = 1, grain = 0; at < levels.length; at++) {
    if (at % 3 === 0) grain = ((state = (state * 48271) % 0x7fffffff) % 17) - 8;
    levels[at] += grain;
  }
  await sharp(data, { raw: info }).jpeg({ quality: 90 }).toFile(path);
}

async function serveFromKinora(root) {
  const args = [here('../bin/kinora.js'), 'serve', root, '--port', '0', '--workers', String(CORES), '--quiet'];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exit = once(child, 'exit');
  const [line] = await Promise.race([once(child.stdout, 'data'), exit]);
  if (child.exitCode !== null) throw new Error('kinora serve did not start');
  return { url: String(line).trim(), close: () => (child.kill(), exit) };
}

async function download(url) {
  const [response] = await once(get(url), 'response');
  const body = await buffer(response);
  if (response.statusCode !== 200) throw new Error(`${url}: ${response.statusCode} ${body}`);
  return body;
}

/** Each client asks for one new card after another, until `isDone` is true of the count and the milliseconds. */
async function load({ url }, format, clients, isDone) {
  const [start, latencies] = [performance.now(), []];
  let [asked, bytes] = [0, 0];
  const client = async () => {
    while (!isDone(asked++, performance.now() - start)) {
      const sent = performance.now();
      bytes = (await download(`${url}/scenes/card.${format}?param.text=Postcard+number+${++serial}`)).length;
      latencies.push(performance.now() - sent);
    }
  };
  await Promise.all(Array.from({ length: clients }, client));
  return { latencies, bytes, seconds: (performance.now() - start) / 1000 };
}

/** The contenders take turns in short rounds, so that other work on the machine falls on them alike. */
async function race(format, contenders) {
  const rounds = contenders.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, [, server, clients]] of contenders.entries()) {
      rounds[index].push(await load(server, format, clients, (count, ms) => count >= 4 * clients && ms > ROUND_MS));
    }
  }
  return rounds.map((runs, index) => {
    const latencies = runs.flatMap((run) => run.latencies);
    const rate = latencies.length / runs.reduce((sum, { seconds }) => sum + seconds, 0);
    const figures = `${rate.toFixed(1)} a second, median ${median(latencies).toFixed(1)} ms`;
    console.log(`  ${contenders[index][0]}: ${figures}, ${Math.round(runs[0].bytes / 1000)} kB`);
    return { rate, latency: median(latencies) };
  });
}

async function compareSpeed(kinora, photo) {
  const browser = await serveFromChromium(photo, CORES);
  try {
    for (const format of ['png', 'jpg']) {
      await load(kinora, format, 2 * CORES, (count) => count >= 60 * CORES);
      await load(browser, format, CORES, (count) => count >= 4 * CORES);
      console.log(`${format}, on ${CORES} cores with a load average of ${loadavg()[0].toFixed(1)}`);
      const [alone, page, busy, pages] = await race(format, [
        ['Kinora, 1 client', kinora, 1],
        ['Chromium, 1 page', browser, 1],
        [`Kinora, ${2 * CORES} clients`, kinora, 2 * CORES],
        [`Chromium, ${CORES} pages`, browser, CORES],
      ]);
      const times = ({ rate }) => `${(busy.rate / rate).toFixed(1)} times`;
      console.log(`  requests a second: ${times(page)} one page's (target: 5), ${times(pages)} ${CORES} pages'`);
      console.log(`  median latency: ${(alone.latency / page.latency).toFixed(2)} of Chromium's (target: 0.33)`);
    }
  } finally {
    await browser.close();
  }
}

async function watchMemory(kinora) {
  for (let done = 500; done <= MEMORY_REQUESTS; done += 500) {
    for (const format of ['png', 'jpg']) await load(kinora, format, 2 * CORES, (count) => count >= 250);
    const lines = String(await download(`${kinora.url}/metrics`)).split('\n');
    const total = (name) =>
      lines.reduce((sum, line) => sum + (name.test(line) && line[0] !== '#' ? Number(line.split(' ').at(-1)) : 0), 0);
    const megabytes = (name) => Math.round(total(name) / 2 ** 20);
    const memory = `workers ${megabytes(/workers_resident/)} MB, server ${megabytes(/server_resident/)} MB`;
    console.log(`${done} requests: ${memory}, ${total(/replace/)} workers replaced`);
  }
}

const part = process.argv[2];
const root = mkdtempSync(join(tmpdir(), 'kinora-bench-'));
let kinora;
try {
  copyFileSync(here('server/card.ts'), join(root, 'card.ts'));
  await writePhoto(join(root, 'photo.jpg'));
  kinora = await serveFromKinora(root);
  if (part !== 'memory') await compareSpeed(kinora, join(root, 'photo.jpg'));
  if (part !== 'speed') await watchMemory(kinora);
} finally {
  await kinora?.close();
  rmSync(root, { recursive: true });
}
