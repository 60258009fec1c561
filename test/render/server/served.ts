import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createHandler, type ServerOptions } from 'kinora/server';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';

export const KEY = 'k'.repeat(32);

export const CARD = `
import { defineScene, Rectangle, Text } from 'kinora';
export default defineScene({
  width: 64, height: 32, fps: 10, duration: 1000, background: '#123',
  params: { title: { type: 'string', default: 'Hello' } },
  *play({ stage, params }) {
    stage.add(new Text({ text: params.title, fontSize: 14, color: '#fff' }));
    yield stage.add(new Rectangle({ y: 20, width: 9, height: 9, fill: '#f80' })).ease({ x: 50 }, 1000);
  },
});`;

/** A scene that runs this code when it is played. */
export const running = (code: string) => `
import { defineScene } from 'kinora';
export default defineScene({ width: 8, height: 8, duration: 100, play() { ${code} } });`;

export const plain = (background: string) =>
  JSON.stringify({ version: 1, width: 8, height: 8, duration: 200, background });

/** Listens on a free loopback port until the test ends. */
export async function listening(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A server with one worker, for a folder of these files. */
export async function served(files: Parameters<typeof scratchFolder>[0], options: Partial<ServerOptions> = {}) {
  const root = scratchFolder(files);
  const lines: string[] = [];
  const handler = await createHandler({ root, workers: 1, log: { write: (line) => lines.push(line) }, ...options });
  onTestFinished(() => handler.close());
  const origin = await listening(handler);
  const get = (path: string, init?: RequestInit) => fetch(origin + path, init);
  const post = (path: string, body: string, type = 'application/json') =>
    get(path, { method: 'POST', body, headers: { 'content-type': type } });
  return { root, handler, lines, origin, get, post };
}

export const bytesOf = async (response: Response) => Buffer.from(await response.arrayBuffer());

/** The status and the JSON of an answer, in one object. */
export async function outcome(answer: Promise<Response>) {
  const response = await answer;
  const json = response.headers.get('content-type')?.includes('json') ? ((await response.json()) as object) : {};
  return { status: response.status, retryAfter: response.headers.get('retry-after'), ...json };
}
