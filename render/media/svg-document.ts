import { createRequire } from 'node:module';
import type * as Xml from '@xmldom/xmldom';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import type { Size } from '../../src/values/geometry.ts';
import type { AssetData } from '../assets/asset-files.ts';
import { damaged } from '../assets/image-header.ts';
import { textOf } from './references.ts';

const MAX_EXPANSION = 2 ** 22;
const PIXELS: Readonly<Record<string, number>> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
  em: 16,
};

/** The root of an SVG, with its entities expanded. */
export function parseSvg(data: AssetData): Xml.Element {
  const { DOMParser } = createRequire(import.meta.url)('@xmldom/xmldom') as typeof Xml;
  const text = expandEntities(textOf(data).trimStart(), data.label);
  let root, fault;
  const onError = (level: string, message: string): void => {
    if (level !== 'warning') throw new Error((fault ??= message.split('\n')[0]));
  };
  try {
    root = new DOMParser({ onError }).parseFromString(text, 'text/xml').documentElement;
  } catch {
    throw damaged(data.label, `it is not well-formed XML (${fault})`);
  }
  if (root?.localName === 'svg') return root;
  throw new InputError(`${data.label} is not an image: it starts with <${root?.tagName}>, expected <svg>`);
}

/** Illustrator declares entities for its namespaces and styles. Only such plain ones are taken: no file, no nesting. */
function expandEntities(text: string, label: string): string {
  const entities = new Map<string, string>();
  for (const [, name, , value] of text.matchAll(/<!ENTITY\s+(\S+)\s+(?:(["'])(.*?)\2)?/gs)) {
    if (value === undefined || /&(?!#|amp;|lt;|gt;|quot;|apos;)/.test(value)) {
      throw new InputError(`${label}: the entity ${quote(name)} refers to a file or an entity, expected plain text`);
    }
    entities.set(name, value);
  }
  let added = 0;
  return text.replace(/&([\w.:-]+);/g, (whole, name: string) => {
    added += entities.get(name)?.length ?? 0;
    if (added > MAX_EXPANSION)
      throw new InputError(`${label}: its entities expand to over 4 MB. Export it without them`);
    return entities.get(name) ?? whole;
  });
}

/** The size that it states; else what its `viewBox` gives; else a browser's 300 by 150. */
export function svgSize(root: Xml.Element, label: string): Size {
  const [width, height] = ['width', 'height'].map((name) => {
    const [, amount, unit = '?'] = /^\s*([\d.e+-]*\d)([a-z]*)\s*$/.exec(root.getAttribute(name) ?? '') ?? [];
    return Object.hasOwn(PIXELS, unit) ? Number(amount) * PIXELS[unit] : undefined;
  });
  const [, , across, down] = (root.getAttribute('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const size =
    across > 0 && down > 0
      ? { width: width ?? ((height ?? down) * across) / down, height: height ?? ((width ?? across) * down) / across }
      : { width: width ?? 300, height: height ?? 150 };
  if ([size.width, size.height].every((side) => side > 0 && side <= 1e6)) return size;
  throw new InputError(`${label} is ${size.width}x${size.height}, expected sides above 0 and up to a million`);
}
