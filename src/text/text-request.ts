import type { StyledText } from './spans.ts';
import type { SpanRequest, TextRequest } from './text-layout.ts';
import type { TextValues } from './text-properties.ts';

const WRAP_MODES = { wordOrCharacter: 'word-char', word: 'word', character: 'char' } as const;

/** Where a Text's ellipsis goes, with `auto` resolved. */
export const ellipsisOf = ({ ellipsis, maxLines, shrinkToFit }: TextValues): TextRequest['ellipsis'] =>
  ellipsis !== 'auto' ? ellipsis : maxLines !== null || shrinkToFit ? 'end' : 'none';

/** What to ask the host for a text in a Text's style. `scale` multiplies each length but the width. */
export function textRequest(values: TextValues, styled: StyledText, width: number | null, scale = 1): TextRequest {
  const { fontFamily, fontWeight, fontStyle, fontVariations, fontFeatures } = values;
  const { lineHeight, justify, direction, wrap, maxLines } = values;
  const scaled = (pixels: number | undefined): number | undefined => pixels && pixels * scale;
  const spans = styled.spans.map(({ start, end, style }): SpanRequest => {
    const font: Omit<SpanRequest, 'start' | 'end'> = {
      fontFamily: style.fontFamily,
      fontWeight: style.fontWeight,
      fontStyle: style.fontStyle,
      fontVariations: style.fontVariations && { ...fontVariations, ...style.fontVariations },
      fontFeatures: style.fontFeatures && { ...fontFeatures, ...style.fontFeatures },
      fontSize: scaled(style.fontSize),
      letterSpacing: scaled(style.letterSpacing),
      rise: scaled(style.rise),
    };
    return { start, end, ...Object.fromEntries(Object.entries(font).filter(([, value]) => value !== undefined)) };
  });
  return {
    text: styled.text,
    spans,
    ...{ fontFamily, fontWeight, fontStyle, fontVariations, fontFeatures },
    fontSize: values.fontSize * scale,
    letterSpacing: values.letterSpacing * scale,
    ...{ lineHeight, justify, direction, width, wrap, maxLines },
    align: values.textAlign,
    wrapMode: WRAP_MODES[values.wrapMode],
    ellipsis: ellipsisOf(values),
  };
}
