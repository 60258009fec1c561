import * as hb from 'harfbuzzjs';
import type { Glyph } from '../../src/text/text-layout.ts';
import { type Font, UNITS_PER_EM } from './font.ts';
import type { Item } from './paragraph.ts';
import { isJoined, OTHER_SCRIPT } from './scripts.ts';
import type { TextStyle } from './text-styles.ts';

export type ShapedGlyph = Omit<Glyph, 'ink'>;

/** Glyphs from left to right, placed in pixels from the run's left end on the baseline. */
export interface ShapedRun {
  readonly font: Font;
  readonly style: TextStyle;
  readonly level: number;
  /** Their `cluster` is an offset in the paragraph. */
  readonly glyphs: readonly ShapedGlyph[];
  readonly width: number;
  /** The part of `width` that is letter spacing after the rightmost glyph. */
  readonly trailingSpacing: number;
}

/** The text on either side of a run, which decides how the letters at its ends join. */
export interface Context {
  readonly before: string;
  readonly after: string;
}

const NO_LIGATURES = ['liga', 'clig', 'calt'].map((tag) => new hb.Feature(tag, 0));

/** Scratch space, reset before each use: HarfBuzz's objects are freed only when the event loop turns. */
const buffer = new hb.Buffer();

/** Shapes `text`, which is at `start` in its paragraph, in the manner of `item`. */
export function shapeRun(item: Item, text: string, start: number, { before, after }: Context): ShapedRun {
  const { font, script, level, style } = item;
  const { fontSize, letterSpacing, features } = style;
  const joined = isJoined(script);

  buffer.reset();
  buffer.addText(before + text + after, before.length, text.length);
  buffer.setFlags(hb.BufferFlag.REMOVE_DEFAULT_IGNORABLES);
  buffer.setDirection(level % 2 === 1 ? hb.Direction.RTL : hb.Direction.LTR);
  buffer.setLanguage('und');
  if (script === OTHER_SCRIPT) buffer.guessSegmentProperties();
  else buffer.setScript(script);
  const chosen = Object.entries(features).map(([tag, value]) => new hb.Feature(tag, value));
  hb.shape(font.shaper, buffer, letterSpacing === 0 || joined || font.hasColor ? chosen : [...NO_LIGATURES, ...chosen]);

  const scale = fontSize / UNITS_PER_EM;
  const infos = buffer.getGlyphInfos();
  let pen = 0;
  let spacing = 0;
  const glyphs = buffer.getGlyphPositions().map(({ xOffset, yOffset, xAdvance }, index): ShapedGlyph => {
    const { codepoint: id, cluster } = infos[index];
    const offset = cluster - before.length;
    const endsCluster = infos[index + 1]?.cluster !== cluster;
    spacing = endsCluster && !(joined && /[\p{L}\p{M}\p{Cs}]/u.test(text[offset])) ? letterSpacing : 0;
    const advance = xAdvance * scale + spacing;
    const x = pen + xOffset * scale;
    pen += advance;
    return { id, x, y: -yOffset * scale, advance, cluster: start + offset };
  });
  return { font, style, level, glyphs, width: pen, trailingSpacing: spacing };
}
