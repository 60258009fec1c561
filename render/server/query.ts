import { InputError } from '../../src/errors/errors.ts';
import { didYouMean, oneOf, quote } from '../../src/errors/phrases.ts';
import { checkOptions, MAX_SIDE, RENDER_CHECKS, SHEET_CHECKS } from '../jobs/check-options.ts';
import type { ServerLimits } from './options.ts';
import type { Job, JobSource } from './pool/pool.ts';
import type { Extension, Product, QueryOption } from './products.ts';
import { Refusal } from './refusal.ts';

const PARAM = 'param.';
const SIGNING = ['expires', 'signature'];
const { from, to, fps, width, scale, seed, transparent, quality } = RENDER_CHECKS;
const CHECKS = { from, to, fps, width, scale, seed, transparent, quality, ...SHEET_CHECKS };
const BOOLEANS = new Map(Object.entries({ '': true, true: true, 1: true, false: false, 0: false }));

/** The job that a query asks for. Queries that differ only in their order give equal JSON. */
export function jobOf(
  product: Product,
  extension: Extension,
  source: JobSource,
  query: URLSearchParams,
  limits: ServerLimits,
): Job {
  const params = new Map<string, string>();
  const options: Record<string, unknown> = {};
  const sorted = new URLSearchParams(query);
  sorted.sort();
  let previous: string | undefined;
  for (const [name, text] of sorted) {
    if (name === previous) throw new InputError(`${quote(name)} is given twice, expected it once`);
    previous = name;
    if (SIGNING.includes(name)) continue;
    checkLength(name, text, limits.paramLength);
    if (name.startsWith(PARAM)) params.set(name.slice(PARAM.length), text);
    else options[name] = valueOf(text, optionOf(product, name));
  }
  checkSize(options, limits);
  checkOptions<object>(options, CHECKS, { optionPrefix: '' });
  const format = extension === 'jpg' ? 'jpeg' : extension;
  return { kind: product.kind, format, source, params: Object.fromEntries(params), ...options } as Job;
}

function optionOf({ options }: Product, name: string): QueryOption {
  if (Object.hasOwn(options, name)) return options[name];
  const names = Object.keys(options);
  const hint = didYouMean(name, names) || `, expected ${oneOf([...names, `${PARAM}NAME`])}`;
  throw new InputError(`there is no option ${quote(name)}${hint}`);
}

/** What does not fit its type is left for the check to name. */
function valueOf(text: string, { type }: QueryOption): unknown {
  if (type === 'times') return text.split(',');
  if (type === 'boolean') return BOOLEANS.get(text) ?? text;
  const isNumber = (type === 'integer' || type === 'number') && /^-?(\d+(\.\d*)?|\.\d+)$/.test(text);
  return isNumber ? Number(text) : text;
}

function checkLength(name: string, text: string, max: number): void {
  const length = text.length > max ? [...text].length : text.length;
  if (length <= max) return;
  const message = `${quote(name)} has ${length} characters, over the limit of ${max}`;
  throw new Refusal(414, 'limit', message, { name: 'paramLength', max });
}

/** Refuses what is too much for any scene. The rest needs the scene's size and length, and is left to the worker. */
function checkSize({ width, count, at }: Record<string, unknown>, { pixels, frames }: ServerLimits): void {
  if (typeof width === 'number' && width > Math.min(MAX_SIDE, pixels)) {
    const message = `width is ${width}, over the limit of ${pixels} pixels in all and ${MAX_SIDE} a side`;
    throw new Refusal(422, 'limit', message, { name: 'pixels', max: pixels });
  }
  const pictures = Array.isArray(at) ? at.length : count;
  if (typeof pictures === 'number' && pictures > frames) {
    const message = `the sheet has ${pictures} frames, over the limit of ${frames}`;
    throw new Refusal(422, 'limit', message, { name: 'frames', max: frames });
  }
}
