import { Stage } from '../../src/actors/stage.ts';
import { readHeader } from '../../src/document/header.ts';
import { Loader } from '../../src/document/loader.ts';
import { Node } from '../../src/document/node.ts';
import { Problems } from '../../src/document/problems.ts';
import { rehearse } from '../../src/document/rehearsal.ts';
import { actorTypes, animationTypes, objectTypes, stepTypes } from '../../src/document/vocabulary.ts';
import { MODES_BY_SPELLING } from '../../src/easing/modes.ts';
import { vi } from 'vitest';

// The JSON Schema of a scene. Actors' keys come from the property tables. For everything else, the loader is shown an
// empty object and asked which keys it looked for, so nothing is listed twice.

const ref = (name) => ({ $ref: `#/definitions/${name}` });
const listOf = (name) => ({ type: 'array', items: ref(name) });
const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, change(v, k)]));
const EMPTY = new Node({ offset: 0, path: '' }, new Map());

/** Lets a parameter stand for the value, or for any part of it. */
function withPlaceholders(schema) {
  const inner = { ...schema };
  if (schema.anyOf) inner.anyOf = schema.anyOf.map(withPlaceholders);
  if (schema.items)
    inner.items = Array.isArray(schema.items) ? schema.items.map(withPlaceholders) : withPlaceholders(schema.items);
  if (schema.properties) inner.properties = mapValues(schema.properties, withPlaceholders);
  const takesOne = [schema.type].flat().includes('string') && !schema.enum && !schema.pattern;
  return takesOne || schema.anyOf || Object.keys(schema).length === 0 ? inner : { anyOf: [inner, ref('placeholder')] };
}

function schemaOf(name, type) {
  if (name === 'easing') return ref('easing');
  const kind = `${name}Object`;
  if (Object.hasOwn(objectTypes, name)) return { anyOf: [ref(kind), listOf(kind), { type: ['string', 'null'] }] };
  return withPlaceholders(type.schema ?? {});
}

const tableOf = (properties) =>
  Object.fromEntries(properties.map(({ name, type, doc }) => [name, { description: doc, ...schemaOf(name, type) }]));

/** The keys that `read` asks a loader for, in the object that it is given. */
function keysAskedBy(read) {
  const spies = ['options', 'properties', 'required'].map((method) => vi.spyOn(Loader.prototype, method));
  const problems = new Problems('', '');
  rehearse((stage) => problems.attempt(EMPTY, () => read(new Loader(problems, objectTypes, stage), problems)));
  const [options, properties, required] = spies.map((spy) => spy.mock.calls.filter(([node]) => node.members));
  spies.forEach((spy) => spy.mockRestore());
  const others = [...options, ...properties].flatMap((call) => call[2] ?? []).concat(required.map(([, key]) => key));
  return Object.assign(
    Object.fromEntries(others.map((key) => [key, {}])),
    ...options.map(([, checks]) => mapValues(checks, (check, name) => schemaOf(name, check))),
    ...properties.map(([, type]) => tableOf([...type.properties.values()])),
  );
}

/** An object whose other keys depend on its `type`. */
const byType = (variants, common = {}) => ({
  required: ['type'],
  properties: { type: { enum: Object.keys(variants) }, id: { type: 'string' }, ...common },
  allOf: Object.entries(variants).map(([type, then]) => ({
    if: { required: ['type'], properties: { type: { const: type } } },
    then,
  })),
});

const built = (builds) => mapValues(builds, (build) => ({ properties: keysAskedBy((loader) => build(EMPTY, loader)) }));

function actorSchema(type, extraKeys) {
  const own = [...type.properties.values()].filter((it) => actorTypes.actor.properties.get(it.name) !== it);
  return {
    allOf: [ref('actorProperties')],
    properties: tableOf(own),
    propertyNames: { anyOf: [ref('actorPropertyName'), { enum: [...extraKeys, ...own.map(({ name }) => name)] }] },
  };
}

/** The keys of the header, and of each step, animation and nested object, by its kind and its name. */
export const keysByWord = () => ({
  scene: { header: keysAskedBy((_, problems) => readHeader(EMPTY, problems)) },
  step: stepKeys(),
  ...mapValues({ animation: animationTypes, ...objectTypes }, (builds) =>
    mapValues(built(builds), (it) => it.properties),
  ),
});

const stepKeys = () =>
  mapValues(stepTypes, (read) => keysAskedBy((loader) => read(EMPTY.derive('a'), EMPTY, loader, () => [])));

export function sceneSchema() {
  const common = [...actorTypes.actor.properties.values()];
  // What one class gives another type, such as a gradient for a fill, is left to that class.
  const redefined = (name) =>
    [Stage, ...Object.values(actorTypes)].some((type) => {
      const [own, base] = [type, actorTypes.actor].map((it) => JSON.stringify(it.properties.get(name).type.schema));
      return own !== base;
    });
  const steps = stepKeys();
  const body = {
    ...keysAskedBy((_, problems) => readHeader(EMPTY, problems)),
    version: { const: 1 },
    background: { type: 'string' },
    params: { type: 'object', additionalProperties: ref('param') },
    stage: { type: 'object', ...actorSchema(Stage, ['type']) },
    actors: listOf('actor'),
    animations: listOf('animation'),
    script: listOf('step'),
  };
  const paramTypes = ['string', 'number', 'integer', 'boolean', 'color', 'asset', 'choice', 'json'];
  const easings = [...MODES_BY_SPELLING.keys()].filter((name) => /^[a-z][A-Za-z]+$/.test(name));
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Kinora scene',
    allowComments: true,
    allowTrailingCommas: true,
    type: 'object',
    required: ['version'],
    allOf: [ref('scene')],
    properties: { scenes: { type: 'object', additionalProperties: ref('scene') } },
    definitions: {
      scene: { type: 'object', properties: body, propertyNames: { enum: [...Object.keys(body), 'scenes'] } },
      placeholder: { type: 'string', pattern: '\\{\\{' },
      easing: { anyOf: [{ enum: easings }, { type: ['string', 'integer'] }] },
      param: {
        type: 'object',
        required: ['type'],
        properties: {
          type: { enum: paramTypes },
          default: {},
          description: { type: 'string' },
          min: { type: 'number' },
          max: { type: 'number' },
          choices: { type: 'array' },
        },
      },
      actorProperties: { properties: tableOf(common.filter(({ name }) => !redefined(name))) },
      actorPropertyName: { enum: common.map(({ name }) => name) },
      actor: {
        type: 'object',
        ...byType(
          mapValues(actorTypes, (type) => actorSchema(type, ['type', 'children'])),
          { children: listOf('actor') },
        ),
      },
      animation: {
        type: 'object',
        ...byType(built(animationTypes), { autoplay: withPlaceholders({ type: 'boolean' }) }),
      },
      step: {
        type: 'object',
        properties: mapValues(steps, () => ({
          if: { type: 'array' },
          then: { items: { anyOf: [ref('step'), { type: ['string', 'number'] }] } },
        })),
        anyOf: Object.entries(steps).map(([name, properties]) => ({ required: [name], properties })),
      },
      ...Object.fromEntries(
        Object.entries(objectTypes).map(([name, builds]) => [
          `${name}Object`,
          { anyOf: [{ type: 'string' }, { type: 'object', ...byType(built(builds)) }] },
        ]),
      ),
    },
  };
}
