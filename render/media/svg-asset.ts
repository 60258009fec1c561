import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { unescape } from 'node:querystring';
import type * as Resvg from '@resvg/resvg-wasm';
import type { Element } from '@xmldom/xmldom';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import type { Rect, Size } from '../../src/values/geometry.ts';
import type { AssetData } from '../assets/asset-files.ts';
import { damaged } from '../assets/image-header.ts';
import type { Bitmap } from '../gl/texture.ts';
import { plainPngUrl } from './decode.ts';
import { digest, type References } from './references.ts';
import { parseSvg, svgSize } from './svg-document.ts';
import { familyLike, fontFile, isBundled, missingFrom, type Family } from './vector-fonts.ts';
import type { VectorView } from './vector.ts';

let resvg: Promise<typeof Resvg> | undefined;

/** resvg's WebAssembly build has no way to a file, a socket or an installed font. It can be set up only once. */
async function loadResvg(): Promise<typeof Resvg> {
  const module = await import('@resvg/resvg-wasm');
  await module.initWasm(readFile(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')));
  return module;
}

const place = ({ x, y, width, height }: Rect): string => `x="${x}" y="${y}" width="${width}" height="${height}"`;

/** An SVG, checked when it is opened and drawn at whatever size is asked for. */
export class SvgAsset {
  readonly kind = 'svg';
  readonly timing = undefined;
  /** Equal for drawings with the same content, that of their images included. */
  readonly key: string;
  readonly size: Size;
  readonly #label: string;
  readonly #warn: (message: string) => void;
  readonly #root: Element;
  readonly #images: { readonly link: { value: string }; readonly data: AssetData }[] = [];
  readonly #families = new Set<Family>(['Inter']);
  #text = '';
  #prepared: Promise<{ markup: string; fonts: Buffer[] }> | undefined;

  constructor(data: AssetData, references: References, warn: (message: string) => void) {
    this.#label = data.label;
    this.#warn = warn;
    this.#root = parseSvg(data);
    this.size = svgSize(this.#root, data.label);
    for (const element of [this.#root, ...this.#root.getElementsByTagName('*')]) this.#adopt(element, references);
    this.key = digest([data, ...this.#images.map((image) => image.data)].map(({ bytes }) => digest(bytes)).join());
  }

  async draw({ width, height, whole, clip, radius }: VectorView): Promise<Bitmap> {
    const { Resvg } = await (resvg ??= loadResvg());
    const { markup, fonts } = await (this.#prepared ??= this.#prepare());
    const matrix = [whole.width / this.size.width, 0, 0, whole.height / this.size.height, whole.x, whole.y];
    const sheet =
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">` +
      `<clipPath id="kinora-clip"><rect ${place(clip)} rx="${radius}"/></clipPath>` +
      `<g clip-path="url(#kinora-clip)"><g transform="matrix(${matrix.join(' ')})">${markup}</g></g></svg>`;
    let drawing, image;
    try {
      drawing = new Resvg(sheet, { font: { fontBuffers: fonts, defaultFontFamily: 'Inter', defaultFontSize: 16 } });
      image = drawing.render();
    } catch (error) {
      throw damaged(this.#label, `it cannot be drawn (${(error as Error).message})`);
    }
    const data = image.pixels;
    image.free();
    drawing.free();
    return { width, height, format: 'rgba', data };
  }

  /** Reads or refuses what an element refers to, and gives it bundled fonts. */
  #adopt(element: Element, references: References): void {
    const tag = element.localName ?? '';
    if (tag === 'text') this.#text += element.textContent;
    if (tag === 'style') element.textContent = this.#css(element.textContent ?? '');
    for (const attribute of [...element.attributes]) {
      const { localName, value } = attribute;
      if (localName === 'font-family') attribute.value = this.#family(value);
      else if (localName !== 'href') attribute.value = this.#css(value);
      else if (value.startsWith('#') || value === '' || tag === 'a') continue;
      else if (tag === 'image' || tag === 'feImage') {
        const name = /^(data|file):/i.test(value) ? value : unescape(value);
        this.#images.push({ link: attribute, data: references.bitmap(name) });
      } else throw this.#outside(value);
    }
  }

  #css(css: string): string {
    const rules = css.replace(/@font-face\s*\{[^}]*\}/g, '');
    const outside = /@import[^;]*|url\(\s*["']?(?![#"'\s])[^)]*\)/i.exec(rules);
    if (outside) throw this.#outside(outside[0]);
    return rules.replace(/font-family\s*:([^;}]*)/g, (_, names: string) => `font-family:${this.#family(names.trim())}`);
  }

  #family(names: string): string {
    if (names === 'inherit') return names;
    const family = familyLike(names);
    if (!isBundled(names))
      this.#warn(
        `${this.#label}: ${family} stands in for the font ${quote(names)}. To keep it, export text as outlines`,
      );
    this.#families.add(family);
    return family;
  }

  #outside(reference: string): InputError {
    return new InputError(
      `${this.#label} refers to ${quote(reference)}, but only images may lie outside an SVG. Embed it`,
    );
  }

  async #prepare(): Promise<{ markup: string; fonts: Buffer[] }> {
    for (const { link, data } of this.#images) link.value = await plainPngUrl(data);
    this.#root.setAttribute('width', String(this.size.width));
    this.#root.setAttribute('height', String(this.size.height));
    // These mean nothing on a root, but would move it once it is nested.
    for (const name of ['x', 'y']) this.#root.removeAttribute(name);
    const markup = this.#root.toString();
    if (this.#text.trim() === '') return { markup, fonts: [] };
    const numbers = [...markup.matchAll(/font-weight\W+([1-9]00)/g)].map(([, weight]) => Number(weight));
    const slants = /italic|oblique/.test(markup) ? [false, true] : [false];
    const fonts = [...this.#families].flatMap((family) =>
      [...new Set([400, 700, ...numbers])].flatMap((weight) =>
        slants.map((italic) => fontFile(family, weight, italic)),
      ),
    );
    const missing = await missingFrom(fonts[0], this.#text);
    if (missing.length > 0)
      this.#warn(`${this.#label}: the bundled fonts lack ${quote(missing.join(''))}. Export text as outlines`);
    return { markup, fonts };
  }
}
