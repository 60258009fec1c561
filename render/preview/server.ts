import { unwatchFile, watchFile, type Stats } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import Fastify, { type FastifyReply, type FastifyRequest } from 'fastify';
import { InputError } from '../../src/errors/errors.ts';
import { MAX_SIDE } from '../jobs/check-options.ts';
import { packageRoot } from '../package.ts';
import { byteRange } from '../server/byte-range.ts';
import type { Question, Setup } from './messages.ts';
import { ROUTES, type PreviewEvent } from './protocol.ts';
import { SceneProcess } from './scene-process.ts';

/** Paths are polled, which also follows a file that is missing or that an editor replaces by renaming. */
const POLL_MS = 100;
const PAGE = {
  '/': ['index.html', 'text/html'],
  '/page.js': ['page.js', 'text/javascript'],
  '/page.css': ['page.css', 'text/css'],
} as const;
const FRAME_QUERY = {
  type: 'object',
  required: ['frame'],
  properties: { frame: { type: 'integer', minimum: 0 }, width: { type: 'integer', minimum: 1, maximum: MAX_SIDE } },
};
const PICK_QUERY = {
  type: 'object',
  required: ['frame'],
  anyOf: [{ required: ['x', 'y'] }, { required: ['key'] }],
  properties: {
    frame: FRAME_QUERY.properties.frame,
    x: { type: 'number' },
    y: { type: 'number' },
    key: { type: 'string' },
  },
};

/** Serves a scene on loopback, and loads it again whenever one of its files changes. Port 0 takes a free one. */
export async function startPreview(setup: Setup, port: number): Promise<{ url: string; close(): Promise<void> }> {
  const app = Fastify({ forceCloseConnections: true });
  const listeners = new Set<ServerResponse>();
  const watched = new Set<string>();
  let scene: SceneProcess;
  /** Has read no file yet, and saves the next reload the time that a process takes to start. */
  let spare: SceneProcess | undefined;

  function announce(event: PreviewEvent): void {
    for (const listener of listeners) listener.write(`data: ${JSON.stringify(event)}\n\n`);
  }
  function restart(): void {
    void scene.stop();
    scene = spare ?? new SceneProcess(setup, watch);
    spare = undefined;
  }
  function reload(now: Stats, before: Stats): void {
    // A missing file is reported once when its watch begins.
    if (now.ctimeMs === 0 && before.ctimeMs === 0) return;
    restart();
    announce({ kind: 'reload' });
  }
  function watch(files: readonly string[]): void {
    for (const file of files) {
      if (!watched.has(file)) watchFile(file, { interval: POLL_MS, persistent: false }, reload);
      watched.add(file);
    }
  }
  async function ask(question: Question, reply: FastifyReply): Promise<Buffer> {
    if (scene.failedWithOtherThan(question.params)) restart();
    const asked = scene;
    try {
      return await asked.ask(question, () => reply.raw.destroyed);
    } catch (error) {
      if (reply.raw.destroyed) throw error;
      if (asked !== scene) return ask(question, reply);
      const { message } = error as Error;
      announce({ kind: 'problem', message });
      throw Object.assign(new Error(message), { statusCode: 422 });
    } finally {
      // Not before the picture, which it would slow down.
      if (question.kind === 'tracks' && app.server.listening) spare ??= new SceneProcess(setup, watch);
    }
  }

  app.addHook('onRequest', async (request, reply) => {
    reply.headers({ 'cache-control': 'no-store', 'cross-origin-resource-policy': 'same-origin' });
    if (!isOwn(request)) return reply.code(403).send({ message: 'the preview answers only its own page' });
  });
  for (const [route, [name, type]] of Object.entries(PAGE))
    app.get(route, async (_, reply) =>
      reply.type(`${type}; charset=utf-8`).send(await readFile(join(packageRoot, 'dist', 'preview', name))),
    );
  for (const kind of ['scene', 'tracks'] as const)
    app.get(ROUTES[kind], async (request, reply) => {
      const body = await ask({ kind, params: paramsOf(request) }, reply);
      return reply.type('application/json').send(body);
    });
  app.get<{ Querystring: { frame: number; width?: number } }>(
    ROUTES.frame,
    { schema: { querystring: FRAME_QUERY } },
    async (request, reply) => {
      const { frame, width } = request.query;
      const body = await ask({ kind: 'frame', frame, width, params: paramsOf(request) }, reply);
      return reply.type('image/png').send(body);
    },
  );
  app.get<{ Querystring: { frame: number; x: number; y: number; key?: string } }>(
    ROUTES.pick,
    { schema: { querystring: PICK_QUERY } },
    async (request, reply) => {
      const { frame, x, y, key } = request.query;
      const where = key === undefined ? { x, y } : { key };
      const body = await ask({ kind: 'pick', frame, where, params: paramsOf(request) }, reply);
      return reply.type('application/json').send(body);
    },
  );
  app.get(ROUTES.sound, async (request, reply) =>
    sendSound(await ask({ kind: 'sound', params: paramsOf(request) }, reply), request.headers.range, reply),
  );
  app.get(ROUTES.events, (_, reply) => {
    const { raw } = reply.hijack();
    raw.writeHead(200, { 'content-type': 'text/event-stream' }).write('retry: 500\n\n');
    listeners.add(raw.on('close', () => listeners.delete(raw)));
  });

  const url = await app.listen({ host: '127.0.0.1', port }).catch((cause: Error) => {
    throw new InputError(`cannot listen on port ${port}: ${cause.message}. Choose another with --port`, { cause });
  });
  scene = new SceneProcess(setup, watch);
  watch([setup.file]);
  return {
    url,
    async close() {
      for (const file of watched) unwatchFile(file, reload);
      await app.close();
      await Promise.all([scene.stop(), spare?.stop()]);
    },
  };
}

/** The Host header stops DNS rebinding, and the others stop a page from elsewhere. */
function isOwn({ headers: { host = '', origin, 'sec-fetch-site': site = 'none' } }: FastifyRequest): boolean {
  const isLocal = /^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(host);
  return (
    isLocal && (origin === undefined || origin === `http://${host}`) && (site === 'none' || site === 'same-origin')
  );
}

function paramsOf({ query }: FastifyRequest): Question['params'] {
  try {
    const entries = Object.entries(JSON.parse((query as { params?: string }).params ?? '{}') as object);
    return Object.fromEntries(
      entries.map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)]),
    );
  } catch {
    throw Object.assign(new InputError('params is malformed, expected a JSON object of texts'), { statusCode: 400 });
  }
}

function sendSound(wav: Buffer, header: string | undefined, reply: FastifyReply): FastifyReply {
  if (wav.length === 0) return reply.code(204).send();
  reply.type('audio/wav').header('accept-ranges', 'bytes');
  const range = byteRange(wav, header);
  if (!range) return reply.send(wav);
  reply.header('content-range', range.contentRange);
  return reply.code(range.bytes.length > 0 ? 206 : 416).send(range.bytes);
}
