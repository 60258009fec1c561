import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ServerOptions } from './options.ts';
import { readSettings } from './settings.ts';
import { isRoute } from './target.ts';

/** Answers Node's requests. It suits `http.createServer`, and Express's or Connect's `use`. */
export interface RequestHandler {
  /** A request for none of its routes goes to `next`, or else gets 404. */
  (request: IncomingMessage, response: ServerResponse, next?: () => void): void;
  /** Refuses new requests, gives those under way up to the time limit to finish, and ends the workers. */
  close(): Promise<void>;
}

/** Starts the workers for a folder of scenes, and resolves when they are warm. Close it afterwards. */
export async function createHandler(options: ServerOptions): Promise<RequestHandler> {
  const settings = readSettings(options);
  // An app that only signs URLs loads none of this.
  const [{ pino }, { Pool }, { createApp }, { notFound, stopping }] = await Promise.all([
    import('pino'),
    import('./pool/pool.ts'),
    import('./app.ts'),
    import('./refusal.ts'),
  ]);
  const { root, prefix, workers, limits } = settings;
  const log = pino(
    {
      enabled: settings.log !== undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    settings.log ?? { write() {} },
  );
  const { queue: queueLimit, time: timeLimit, memory: memoryLimit } = limits;
  const pool = new Pool({ root, workers, queueLimit, timeLimit, memoryLimit, limits });
  const app = createApp(settings, pool, log);
  try {
    await Promise.all([pool.ready(), app.ready()]);
  } catch (error) {
    await pool.close(0);
    throw error;
  }
  log.info({ workers: pool.stats().workers, signed: settings.keys.length > 0, limits }, 'ready');
  let closing: Promise<void> | undefined;

  function handle(request: IncomingMessage, response: ServerResponse, next?: () => void): void {
    const { url = '' } = request;
    const route = url.startsWith(`${prefix}/`) ? url.slice(prefix.length) : undefined;
    if (next && !isRoute(route ?? '')) return next();
    if (closing || route === undefined) {
      const { status, headers, body } = closing ? stopping() : notFound();
      return void response.writeHead(status, headers).end(body);
    }
    request.url = route;
    app.routing(request, response);
  }

  async function close(): Promise<void> {
    log.info('stopping');
    await pool.close();
    log.info('stopped');
  }

  return Object.assign(handle, { close: () => (closing ??= close()) });
}
