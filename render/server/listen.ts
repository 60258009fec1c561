import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { createServer, maxHeaderSize, STATUS_CODES, type ServerResponse } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import { isLoopback } from './access.ts';
import { createHandler } from './handler.ts';
import type { ServerOptions } from './options.ts';
import { Refusal } from './refusal.ts';

/** For a client to send all of its request. */
const REQUEST_MS = 30_000;
/** Longer than the minute for which load balancers commonly keep a connection, so that they close it first. */
const KEEP_ALIVE_MS = 72_000;
/** For slow clients to take their last answers, once the workers have ended. */
const FLUSH_MS = 5000;

/** Throws if the server would be open to other machines without its operator having said so. */
export function checkExposure(address: string, { keys = [], allowUnsigned }: Partial<ServerOptions>): void {
  if (isLoopback(address) || keys.length > 0 || allowUnsigned) return;
  const fix = 'set KINORA_SIGNING_KEYS or give --key-file; or, to let anyone render, give --allow-unsigned';
  throw new InputError(`${address} is not a loopback address, so URLs must be signed: ${fix}`);
}

/** Serves a folder on a port of its own. Port 0 takes a free one. */
export async function listen(
  options: ServerOptions,
  host: string,
  port: number,
): Promise<{ url: string; close(): Promise<void> }> {
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw new InputError(`--port is ${port}, expected a whole number from 0 to 65535`);
  // The address that is checked is the one that is bound, whatever the name comes to mean later.
  const found = host === '' ? undefined : await lookup(host).catch(() => undefined);
  if (!found) throw new InputError(`--host is ${quote(host)}, expected an address of this machine`);
  const { address } = found;
  checkExposure(address, options);

  const handler = await createHandler(options);
  const unanswered = new Set<ServerResponse>();
  const timeouts = { requestTimeout: REQUEST_MS, headersTimeout: REQUEST_MS, keepAliveTimeout: KEEP_ALIVE_MS };
  const server = createServer(timeouts, (request, response) => {
    unanswered.add(response.once('close', () => unanswered.delete(response)));
    if (!server.listening) response.setHeader('connection', 'close');
    handler(request, response);
  }).on('clientError', refuseUnparsed);
  try {
    await once(server.listen(port, address), 'listening');
  } catch (cause) {
    await handler.close();
    const { message } = cause as Error;
    throw new InputError(`cannot listen on port ${port}: ${message}. Choose another --port or --host`, { cause });
  }
  return {
    url: `http://${isIPv6(address) ? `[${address}]` : address}:${(server.address() as AddressInfo).port}`,
    async close() {
      for (const response of unanswered) if (!response.headersSent) response.setHeader('connection', 'close');
      const closed = once(server.close(), 'close');
      await handler.close();
      server.closeIdleConnections();
      const timer = setTimeout(() => server.closeAllConnections(), FLUSH_MS);
      await closed;
      clearTimeout(timer);
    },
  };
}

/** Node's own answer to what it cannot parse has no body. */
function refuseUnparsed({ code }: NodeJS.ErrnoException, socket: Duplex): void {
  if (!socket.writable) return void socket.destroy();
  let refusal = new Refusal(400, 'bad-request', 'the request is malformed');
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT')
    refusal = new Refusal(408, 'request-timeout', `the request took over ${REQUEST_MS} ms to arrive`);
  if (code === 'HPE_HEADER_OVERFLOW') {
    const message = `the URL and headers are over the limit of ${maxHeaderSize} bytes`;
    refusal = new Refusal(431, 'limit', message, { name: 'headerSize', max: maxHeaderSize });
  }
  const { status, headers, body } = refusal;
  const fields = Object.entries({ ...headers, 'content-length': Buffer.byteLength(body), connection: 'close' });
  const head = [`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, ...fields.map((field) => field.join(': '))];
  socket.end([...head, '', body].join('\r\n'), () => socket.destroy());
}
