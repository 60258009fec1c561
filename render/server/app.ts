import { randomUUID } from 'node:crypto';
import Fastify, { type FastifyInstance, type FastifyReply } from 'fastify';
import type { Logger } from 'pino';
import { version } from '../package.ts';
import { createMetrics } from './metrics.ts';
import { describeApi } from './openapi.ts';
import type { Pool } from './pool/pool.ts';
import { notFound, Refusal, refusalOf } from './refusal.ts';
import { Results } from './results.ts';
import { addSceneRoutes } from './routes.ts';
import type { Settings } from './settings.ts';

/** As nginx logs a request whose client left before the answer. */
const CLIENT_LEFT = 499;

/** What became of a request, for the log and the metrics. */
export interface Notes {
  cache?: string;
  warnings?: readonly string[];
  refusal?: Refusal;
  /** As it was thrown, with the server's paths. */
  error?: unknown;
}

/** All the routes, with their errors, log and metrics. The app never listens: it is handed requests. */
export function createApp(settings: Settings, pool: Pool, log: Logger): FastifyInstance {
  const results = new Results(pool, settings.root, settings.cacheSize);
  const metrics = createMetrics(pool, results);
  const notes = new WeakMap<FastifyReply, Notes>();

  /** The first call begins to follow the request. */
  function notesOf(reply: FastifyReply): Notes {
    const known = notes.get(reply);
    if (known) return known;
    const [fresh, start] = [{}, performance.now()];
    notes.set(reply, fresh);
    reply.header('x-request-id', reply.request.id).header('x-content-type-options', 'nosniff');
    reply.raw.once('close', () => record(reply, fresh, performance.now() - start));
    return fresh;
  }

  function record({ request, raw }: FastifyReply, { cache, warnings, refusal, error }: Notes, ms: number): void {
    const status = raw.writableEnded ? raw.statusCode : CLIENT_LEFT;
    const limit = refusal?.limit?.name;
    metrics.observe({ route: request.routeOptions.url ?? 'other', status, seconds: ms / 1000, cache, limit });
    log[status >= 500 ? 'error' : 'info'](
      {
        id: request.id,
        method: request.method,
        // The query holds the signature, and often people's names. A client may have mangled its "?".
        path: request.url.split(/[?&]|%3f|%26/i, 1)[0],
        status,
        ms: Number(ms.toFixed(1)),
        cache,
        limit,
        error: refusal?.code,
        detail: error instanceof Error && status !== 404 ? error[status === 500 ? 'stack' : 'message'] : undefined,
        warnings: warnings?.length ? warnings : undefined,
      },
      'request',
    );
  }

  function refuse(error: unknown, _: unknown, reply: FastifyReply): void {
    const refusal = refusalOf(error, settings);
    Object.assign(notesOf(reply), { refusal, error });
    reply.code(refusal.status).headers(refusal.headers).send(refusal.body);
  }

  const app = Fastify({ genReqId: () => randomUUID(), frameworkErrors: refuse, bodyLimit: settings.limits.bodySize });
  app.setErrorHandler(refuse);
  app.addHook('onRequest', (request, reply, done) => {
    notesOf(reply);
    // Here, so that no body is read for a route that does not exist.
    done(request.is404 ? notFound() : undefined);
  });

  addSceneRoutes(app, settings, results, notesOf);
  const api = describeApi(settings);
  app.get('/openapi.json', async () => api);
  app.get('/metrics', async (_, reply) =>
    reply
      .type(metrics.registry.contentType)
      .header('cache-control', 'no-store')
      .send(await metrics.registry.metrics()),
  );
  app.get('/health', async (_, reply) => {
    const { workers, busy, queued } = pool.stats();
    if (workers === 0) throw new Refusal(503, 'no-workers', 'no worker is running at the moment');
    return reply.header('cache-control', 'no-store').send({ status: 'ok', version, workers, busy, queued });
  });
  return app;
}
