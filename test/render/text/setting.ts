import { Typesetter } from '../../../render/text/typesetter.ts';

export const typesetter = await Typesetter.create({ warn: () => {} });

export const request = (text, more = {}) => ({
  text,
  fontFamily: 'sans-serif',
  fontSize: 20,
  fontWeight: 400,
  fontStyle: 'normal',
  lineHeight: null,
  letterSpacing: 0,
  align: 'start',
  width: null,
  wrap: true,
  ...more,
});

export const set = (text, more = {}) => typesetter.layout(request(text, more));
export const widthOf = (text, more = {}) => set(text, more).width;

export const runsOf = (layout) => layout.lines.flatMap(({ runs }) => runs);
export const glyphsOf = (layout) => runsOf(layout).flatMap(({ glyphs }) => glyphs);

/** Each line's part of the text. */
export const linesOf = (text, more = {}) => set(text, more).lines.map(({ start, end }) => text.slice(start, end));
