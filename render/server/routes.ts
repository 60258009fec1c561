import { posix } from 'node:path';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { InputError } from '../../src/errors/errors.ts';
import { oneOf, quote } from '../../src/errors/phrases.ts';
import { admit } from './access.ts';
import type { Notes } from './app.ts';
import type { Job, SceneDescription } from './pool/pool.ts';
import { MEDIA_TYPES, PRODUCTS, type Extension, type Product } from './products.ts';
import { jobOf } from './query.ts';
import { Refusal, refusalOf } from './refusal.ts';
import type { Results } from './results.ts';
import { findScene, listScenes } from './scene-folder.ts';
import { clientOf, sendPicture } from './send-picture.ts';
import type { Settings } from './settings.ts';
import { targetOf, type Target } from './target.ts';

const POSTED_TYPES = ['application/json', 'application/zip', 'application/octet-stream'];

/** Adds the routes that use a worker, which are those that need a signature. */
export function addSceneRoutes(
  app: FastifyInstance,
  settings: Settings,
  results: Results,
  notesOf: (reply: FastifyReply) => Notes,
): void {
  const { root, limits } = settings;

  /** No cache may keep a picture beyond the end of its URL. */
  function enter({ request }: FastifyReply, body?: Buffer): Target & { maxAge: number } {
    const target = targetOf(request.url);
    const secondsLeft = admit(target, body, request.socket, settings);
    return { ...target, maxAge: Math.min(Math.floor(settings.maxAge / 1000), secondsLeft) };
  }

  async function draw(reply: FastifyReply, job: Job, extension: Extension, maxAge: number): Promise<FastifyReply> {
    const answer = await results.obtain(job, clientOf(reply));
    Object.assign(notesOf(reply), { cache: answer.cache, warnings: answer.warnings });
    sendPicture(reply, answer, MEDIA_TYPES[extension], maxAge);
    return reply;
  }

  for (const product of Object.values(PRODUCTS)) {
    app.get(`/${product.route}/*`, async (_, reply) => {
      const { path, query, maxAge } = enter(reply);
      const suffix = posix.extname(path);
      const extension = extensionOf(product, suffix.slice(1), 404);
      const name = path.slice(`/${product.route}/`.length, -suffix.length);
      const file = findScene(root, name);
      if (file === undefined) throw new Refusal(404, 'not-found', `there is no scene ${quote(name)}`);
      return draw(reply, jobOf(product, extension, { file }, query, limits), extension, maxAge);
    });
  }

  app.get('/scenes', async (_, reply) => {
    enter(reply);
    const listing = { scenes: [] as object[], skipped: [] as object[] };
    // One at a time, so that a large folder cannot fill the queue.
    for (const name of await listScenes(root)) {
      const file = findScene(root, name);
      if (file === undefined || reply.raw.destroyed) continue;
      try {
        const { bytes } = await results.obtain(
          { kind: 'describe', source: { file } },
          { has: () => false, onLeave() {} },
        );
        listing.scenes.push({ name, ...(JSON.parse(String(bytes)) as SceneDescription) });
      } catch (error) {
        const { code, limit, message } = refusalOf(error, settings);
        if (code === 'stopping' || limit?.name === 'queue') throw error;
        listing.skipped.push({ name, message });
      }
    }
    return reply.header('cache-control', 'no-cache').send(listing);
  });

  // The signature covers the very bytes, and the worker reports mistakes by line and column.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser(POSTED_TYPES, { parseAs: 'buffer' }, (_, body, done) => done(null, body));
  app.post<{ Body?: Buffer }>('/render', {
    bodyLimit: limits.bodySize,
    async onRequest({ raw }) {
      if (!settings.allowPost) throw new Refusal(403, 'post-disabled', 'POST /render is turned off on this server');
      if (raw.readableEnded) throw new Error("the body has been read already: mount Kinora before the app's parsers");
    },
    async handler({ body: posted = Buffer.alloc(0) }, reply) {
      const { query } = enter(reply, posted);
      if (posted.length === 0) throw new InputError('the body is empty, expected a JSON scene or a Lottie file');
      const format = query.get('format') ?? 'png';
      const kind = query.get('kind') ?? (['gif', 'mp4'].includes(format) ? 'preview' : 'still');
      if (!Object.hasOwn(PRODUCTS, kind))
        throw new InputError(`kind is ${quote(kind)}, expected ${oneOf(Object.keys(PRODUCTS))}`);
      const product = PRODUCTS[kind as keyof typeof PRODUCTS];
      const extension = extensionOf(product, format, 400);
      for (const name of ['format', 'kind']) query.delete(name);
      return draw(reply, jobOf(product, extension, { posted }, query, limits), extension, 0);
    },
  });
}

function extensionOf({ extensions }: Product, text: string, status: number): Extension {
  const extension = extensions.find((known) => known === text);
  if (extension) return extension;
  const other = Object.values(PRODUCTS).find((product) => product.extensions.includes(text as Extension));
  const hint = other ? ` (for ${text}, see /${other.route})` : '';
  throw new Refusal(status, 'unknown-format', `the format is ${quote(text)}, expected ${oneOf(extensions)}${hint}`);
}
