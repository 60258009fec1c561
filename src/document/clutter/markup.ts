import { InputError } from '../../errors/errors.ts';
import { didYouMean, oneOf, quote } from '../../errors/phrases.ts';
import { ATTRIBUTES, TAGS, type MarkupStyle } from './markup-styles.ts';

const TOKEN =
  /<!--.*?-->|<!\[CDATA\[(.*?)\]\]>|<(\/?)([\w:-]+)((?:\s+[\w:-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>|[^<]+|</gs;
const ATTRIBUTE = /([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** Throws an error about the markup at an offset. */
type Fail = (offset: number, problem: string) => never;

/**
 * Reads Pango's markup into spans. `base` holds what relative sizes and opacities are measured against; `place` begins
 * each error.
 */
export function readMarkup(markup: string, base: MarkupStyle, place: string): (MarkupStyle & { text: string })[] {
  const fail: Fail = (offset, problem) => {
    throw new InputError(`${place} has bad markup at character ${[...markup.slice(0, offset)].length + 1}: ${problem}`);
  };
  const spans: (MarkupStyle & { text: string })[] = [];
  const open: { name: string; index: number; style: MarkupStyle }[] = [];
  for (const { 0: token, 1: raw, 2: closing, 3: name, 4: attributes, 5: empty, index } of markup.matchAll(TOKEN)) {
    const inner = open.at(-1);
    if (token === '<') fail(index, 'found "<", expected a tag such as <span size="large"> (for the sign, write &lt;)');
    if (token.startsWith('<!--')) continue;
    if (name === undefined) spans.push({ ...inner?.style, text: raw ?? decode(token, index, fail) });
    else if (closing) {
      if (inner?.name !== name) fail(index, `found </${name}>, expected ${inner ? `</${inner.name}>` : 'no end tag'}`);
      open.pop();
    } else {
      const own = styleOf(name, attributes, index, { ...base, ...inner?.style }, fail);
      if (!empty) open.push({ name, index, style: { ...inner?.style, ...own } });
    }
  }
  const unclosed = open.at(-1);
  if (unclosed) fail(unclosed.index, `<${unclosed.name}> has no end, expected </${unclosed.name}>`);
  return spans;
}

function styleOf(tag: string, attributes: string, start: number, outer: MarkupStyle, fail: Fail): MarkupStyle {
  if (!Object.hasOwn(TAGS, tag))
    fail(start, `found <${tag}>, expected ${oneOf(Object.keys(TAGS).map((it) => `<${it}>`))}`);
  const style = TAGS[tag](outer);
  // An opacity changes the colour that the same tag gives, wherever it stands.
  const isLate = (match: RegExpExecArray): number => Number(match[1].endsWith('alpha'));
  const matches = [...attributes.matchAll(ATTRIBUTE)].sort((a, b) => isLate(a) - isLate(b));
  for (const { 1: written, 2: double, 3: single, index } of matches) {
    const [offset, name] = [start + 1 + tag.length + index, written.replaceAll('-', '_')];
    if (tag !== 'span') fail(offset, `<${tag}> has the attribute ${quote(written)}, expected none (use <span>)`);
    if (!Object.hasOwn(ATTRIBUTES, name)) {
      fail(offset, `<span> has no attribute ${quote(written)}${didYouMean(name, Object.keys(ATTRIBUTES))}`);
    }
    const [{ read, expected }, value] = [ATTRIBUTES[name], decode(double ?? single, offset, fail)];
    const own = read(value.trim(), { ...outer, ...style });
    Object.assign(style, own ?? fail(offset, `${written} is ${quote(value)}, expected ${expected}`));
  }
  return style;
}

function decode(text: string, start: number, fail: Fail): string {
  return text.replace(/&(?:(#?\w+);)?/g, (entity, name: string = '', index: number) => {
    const code = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : 0;
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    const character = isCharacter ? String.fromCodePoint(code) : ENTITIES.get(name);
    const expected = 'expected &amp;, &lt;, &gt;, &quot;, &apos; or a number such as &#169;';
    return character ?? fail(start + index, `found ${quote(entity)}, ${expected}`);
  });
}
