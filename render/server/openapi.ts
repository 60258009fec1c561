import { version } from '../package.ts';
import { MEDIA_TYPES, PRODUCTS, type Extension, type QueryOption } from './products.ts';
import type { Settings } from './settings.ts';

const TEXT = { type: 'string' };
const NUMBER = { type: 'number' };
const REFUSED = { $ref: '#/components/responses/Refused' };

const record = (properties: object, ...required: string[]): object => ({ type: 'object', properties, required });
const json = (description: string, schema: object): object => ({
  description,
  content: { 'application/json': { schema } },
});
const inQuery = (name: string, description: string, schema: object): object => ({
  name,
  in: 'query',
  description,
  schema,
});

const REFUSAL = record({ error: TEXT, message: TEXT, limit: TEXT, max: NUMBER }, 'error', 'message');
const SCENE = record(
  { name: TEXT, width: NUMBER, height: NUMBER, duration: NUMBER, params: { type: 'object' } },
  ...['name', 'width', 'height', 'params'],
);
const LISTING = record(
  {
    scenes: { type: 'array', items: SCENE },
    skipped: { type: 'array', items: record({ name: TEXT, message: TEXT }, 'name', 'message') },
  },
  ...['scenes', 'skipped'],
);
const PARAMS = inQuery('params', "The scene's parameters, each as param.NAME=value.", {
  type: 'object',
  propertyNames: { pattern: '^param\\.' },
  additionalProperties: TEXT,
});

const parametersOf = (options: Readonly<Record<string, QueryOption>>): object[] => [
  ...Object.entries(options).map(([name, { type, doc }]) =>
    inQuery(name, doc, ['integer', 'number', 'boolean'].includes(type) ? { type } : TEXT),
  ),
  PARAMS,
];

const pictures = (extensions: readonly Extension[]): object => ({
  200: {
    description: 'The picture.',
    headers: { ETag: { schema: TEXT }, 'Cache-Control': { schema: TEXT } },
    content: Object.fromEntries(extensions.map((extension) => [MEDIA_TYPES[extension], {}])),
  },
  default: REFUSED,
});

/** The OpenAPI 3.1 description of a server with these settings. */
export function describeApi({ allowPost, keys, limits }: Settings): object {
  const signing = keys.length > 0 ? [inQuery('expires', 'When a signed URL ends, in Unix seconds.', NUMBER)] : [];
  const open = (operationId: string, summary: string, responses: object): object => ({
    get: { operationId, summary, security: [], responses },
  });
  const paths: Record<string, object> = {
    '/scenes': {
      get: {
        operationId: 'listScenes',
        summary: 'The scenes and their parameters',
        parameters: signing,
        responses: { 200: json('The scenes, and files that did not load as scenes.', LISTING), default: REFUSED },
      },
    },
    '/health': open('health', 'Whether a worker is running', { 200: json('One is.', {}), 503: REFUSED }),
    '/metrics': open('metrics', 'Prometheus metrics', { 200: { description: 'Text.', content: { 'text/plain': {} } } }),
    '/openapi.json': open('openapi', 'This description', { 200: json('OpenAPI 3.1.', {}) }),
  };
  for (const [operationId, { route, doc, extensions, options }] of Object.entries(PRODUCTS)) {
    const parameters = [
      { name: 'name', in: 'path', required: true, schema: TEXT },
      { name: 'format', in: 'path', required: true, schema: { ...TEXT, enum: extensions } },
      ...parametersOf(options),
      ...signing,
    ];
    const responses = {
      ...pictures(extensions),
      206: { description: 'The bytes that Range asked for.' },
      304: { description: 'If-None-Match holds the current ETag.' },
    };
    paths[`/${route}/{name}.{format}`] = { get: { operationId, summary: doc, parameters, responses } };
  }
  if (allowPost) {
    const extensions = Object.keys(MEDIA_TYPES) as Extension[];
    paths['/render'] = {
      post: {
        operationId: 'render',
        summary: 'Draws a posted JSON scene or Lottie file',
        parameters: [
          inQuery('format', 'Default: png.', { ...TEXT, enum: extensions }),
          inQuery('kind', 'Default: preview for gif and mp4, else still.', { ...TEXT, enum: Object.keys(PRODUCTS) }),
          ...parametersOf({ ...PRODUCTS.sheet.options, ...PRODUCTS.preview.options, ...PRODUCTS.still.options }),
          ...signing,
        ],
        requestBody: { required: true, content: { 'application/json': {}, 'application/zip': {} } },
        responses: pictures(extensions),
      },
    };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Kinora', version, 'x-limits': limits },
    // Relative to this document, wherever it is mounted.
    servers: [{ url: '.' }],
    security: keys.length > 0 ? [{ signature: [] }] : [],
    paths,
    components: {
      securitySchemes: { signature: { type: 'apiKey', in: 'query', name: 'signature' } },
      responses: { Refused: json('Why not. Past a limit, its name and value. A 503 has Retry-After.', REFUSAL) },
    },
  };
}
