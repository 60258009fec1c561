import { readFile } from 'node:fs/promises';
import type { Command } from 'commander';
import { InputError } from '../../src/errors/errors.ts';
import { parseSize, parseSpan, parseTimeLimit } from '../amounts.ts';
import { parseNumber } from '../scene-options.ts';

const HELP = `
Signing keys come from KINORA_SIGNING_KEYS or --key-file, separated by commas or white space.

Examples:
  kinora serve scenes
  kinora serve scenes --host 0.0.0.0 --key-file keys.txt --workers 4 --cache-size 256MB`;

interface Flags {
  port?: number;
  host?: string;
  allowPost?: boolean;
  keyFile?: string;
  allowUnsigned?: boolean;
  workers?: number;
  cacheSize?: number;
  maxAge?: number;
  maxPixels?: number;
  maxDuration?: number;
  maxFrames?: number;
  maxBodySize?: number;
  maxParamLength?: number;
  timeLimit?: number;
  maxMemory?: number;
  maxQueue?: number;
  quiet?: boolean;
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve stills, previews and contact sheets of the scenes in a folder, over HTTP')
    .argument('<dir>', 'the folder that holds every scene and asset')
    .option('--port <n>', 'the port to listen on; 0 takes a free one (default: 8080)', parseNumber)
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option('--allow-post', 'draw JSON scenes and Lottie files that are sent to POST /render')
    .option('--key-file <file>', 'require URLs to be signed by one of the keys in this file')
    .option('--allow-unsigned', 'let anyone render, on an address other than loopback')
    .option('--workers <n>', 'processes that draw (default: one for each core)', parseNumber)
    .option('--cache-size <size>', 'memory for finished pictures (default: 64MB)', parseSize)
    .option('--max-age <time>', 'how long clients may keep a picture (default: 60s)', parseSpan)
    .option('--max-pixels <n>', 'in a picture or a sheet (default: 16777216)', parseNumber)
    .option('--max-duration <time>', 'of a preview (default: 10s)', parseSpan)
    .option('--max-frames <n>', 'in a preview or a sheet (default: 600)', parseNumber)
    .option('--max-body-size <size>', 'of a posted scene (default: 2MB)', parseSize)
    .option('--max-param-length <n>', 'characters in one value of the query (default: 2000)', parseNumber)
    .option('--time-limit <time>', 'how long a request may keep a worker (default: 10s)', parseTimeLimit)
    .option('--max-memory <size>', 'of each worker (default: 1GB)', parseSize)
    .option('--max-queue <n>', 'requests that may wait for a worker (default: 64)', parseNumber)
    .option('--quiet', 'write no log')
    .addHelpText('after', HELP)
    .action(serve);
}

async function serve(root: string, flags: Flags): Promise<void> {
  const { host = '127.0.0.1', port = 8080, allowPost, allowUnsigned, workers, cacheSize, maxAge } = flags;
  const limits = {
    pixels: flags.maxPixels,
    duration: flags.maxDuration,
    frames: flags.maxFrames,
    bodySize: flags.maxBodySize,
    paramLength: flags.maxParamLength,
    time: flags.timeLimit,
    memory: flags.maxMemory,
    queue: flags.maxQueue,
  };
  const keys = await readKeys(flags.keyFile);
  const log = flags.quiet ? undefined : process.stderr;
  const { listen } = await import('../../render/server/listen.ts');
  const stopped = new Promise((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  });
  const options = { root, allowPost, keys, allowUnsigned, workers, cacheSize, maxAge, limits, log };
  const server = await listen(options, host, port);
  process.stdout.write(`${server.url}\n`);
  await stopped;
  await server.close();
}

/** Never from the command line, which other users can see. An empty source is an error, not an open server. */
async function readKeys(file: string | undefined): Promise<string[]> {
  const unreadable = (cause: Error): never => {
    throw new InputError(`cannot read --key-file: ${cause.message}`, { cause });
  };
  const text = file === undefined ? process.env.KINORA_SIGNING_KEYS : await readFile(file, 'utf8').catch(unreadable);
  const keys = text?.match(/[^\s,]+/g);
  if (text === undefined || keys) return keys ?? [];
  throw new InputError(`${file ?? 'KINORA_SIGNING_KEYS'} is empty, expected at least one signing key`);
}
