import { didYouMean, quote } from '../errors/phrases.ts';
import { listOf } from '../values/object-types.ts';
import { boolean, choice, color, length, number, numberIn, string } from '../values/types.ts';
import type { Color, ColorInput } from '../values/color.ts';
import { flipHalfWay, isRecord, mismatch, type ValueType } from '../values/value-type.ts';
import { fontFamily, fontFeatures, fontVariations } from './font-settings.ts';
import type { TextRange } from './segments.ts';

/** A piece of a Text with a style of its own. What it leaves out is the Text's. Lengths are in pixels. */
export interface TextSpan<Paint = ColorInput, Switch = number | boolean> {
  /** Plain text, never markup. */
  readonly text: string;
  readonly color?: Paint;
  readonly fontFamily?: string;
  readonly fontSize?: number;
  readonly fontWeight?: number;
  readonly fontStyle?: 'normal' | 'italic';
  readonly fontVariations?: Readonly<Record<string, number>>;
  readonly fontFeatures?: Readonly<Record<string, Switch>>;
  readonly letterSpacing?: number;
  /** How far its baseline is raised. */
  readonly rise?: number;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
  /** Of the underline and the strikethrough; by default the letters'. */
  readonly decorationColor?: Paint;
  /** The colour of a box behind it. */
  readonly background?: Paint;
  readonly backgroundRadius?: number;
  /** How far the box reaches to the left and right. It takes no room in the line. */
  readonly backgroundPadding?: number;
}

/** A span as it is stored. */
export type SpanStyle = TextSpan<Color, number>;

/** All that a Text says, and the ranges of it that have a style: in order, end to end. */
export interface StyledText {
  readonly text: string;
  readonly spans: readonly (TextRange & { readonly style: SpanStyle })[];
}

const FIELDS = new Map<string, ValueType<unknown, unknown>>(
  Object.entries({
    text: string,
    color,
    fontFamily,
    fontSize: length,
    fontWeight: numberIn(1, 1000),
    fontStyle: choice('normal', 'italic'),
    fontVariations,
    fontFeatures,
    letterSpacing: number,
    rise: number,
    underline: boolean,
    strikethrough: boolean,
    decorationColor: color,
    background: color,
    backgroundRadius: length,
    backgroundPadding: length,
  } satisfies Record<keyof TextSpan, unknown>),
);

/** A parameter that is a number may stand for a span's text, as it may for a Text's. */
function fieldsOf(input: unknown): [string, unknown][] {
  const { text, ...style } = isRecord(input) ? input : { text: input };
  const given = Object.entries(style).filter(([, value]) => value !== undefined);
  return [['text', Number.isFinite(text) ? String(text) : text], ...given];
}

/** What is wrong with a span, to follow its place in a message. */
function faultOf(input: unknown): string | undefined {
  for (const [key, value] of fieldsOf(input).toReversed()) {
    const type = FIELDS.get(key);
    if (!type) return ` has no property ${quote(key)}${didYouMean(key, FIELDS.keys())}`;
    if (type.read(value) === undefined) return `${isRecord(input) ? `.${key}` : ''} ${mismatch(type, value)}`;
  }
  return undefined;
}

const span: ValueType<SpanStyle, TextSpan | string> = {
  name: 'span',
  expected: 'a string or a span such as { "text": "new", "color": "red" }',
  schema: {
    anyOf: [
      string.schema,
      {
        type: 'object',
        properties: Object.fromEntries([...FIELDS].map(([key, type]) => [key, type.schema])),
        required: ['text'],
        additionalProperties: false,
      },
    ],
  },
  paths: { members: { fontFamily: fontFamily.paths } },
  read(input) {
    if (faultOf(input)) return undefined;
    const fields = fieldsOf(input).map(([key, value]) => [key, FIELDS.get(key)!.read(value)]);
    return Object.freeze(Object.fromEntries(fields) as SpanStyle);
  },
};

function mixSpans(from: SpanStyle, to: SpanStyle, progress: number): SpanStyle {
  const mixed = { ...flipHalfWay(from, to, progress) };
  for (const [key, type] of FIELDS) {
    const [start, end]: unknown[] = [Reflect.get(from, key), Reflect.get(to, key)];
    if (type.mix && start !== undefined && end !== undefined) Reflect.set(mixed, key, type.mix(start, end, progress));
  }
  return mixed;
}

/** Lists of spans. Between two of one length, what both give for a span is interpolated. */
export const spans: ValueType<readonly SpanStyle[], readonly (TextSpan | string)[]> = {
  ...listOf(span),
  hint(input) {
    const faults = Array.isArray(input) ? Array.from(input, faultOf) : [];
    const index = faults.findIndex(Boolean);
    return index < 0 ? '' : `: spans[${index}]${faults[index]}`;
  },
  mix: (from, to, progress) =>
    from.length === to.length
      ? from.map((start, index) => mixSpans(start, to[index], progress))
      : flipHalfWay(from, to, progress),
};

/** Joins plain text and the spans that follow it. */
export function joinSpans(plain: string, styles: readonly SpanStyle[]): StyledText {
  if (styles.length === 0) return { text: plain, spans: [] };
  let text = '';
  const pieces = [{ text: plain }, ...styles].filter((style) => style.text !== '');
  const ranges = pieces.map((style) => ({ start: text.length, end: (text += style.text).length, style }));
  return { text, spans: ranges };
}
