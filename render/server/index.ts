export { createHandler, type RequestHandler } from './handler.ts';
export type { ServerLimits, ServerOptions } from './options.ts';
export { signUrl, type SignOptions } from './signing.ts';
