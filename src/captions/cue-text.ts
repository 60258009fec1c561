/** A stretch of a cue's text in one style. */
export interface CueRun {
  readonly text: string;
  readonly italic: boolean;
  readonly bold: boolean;
  readonly underline: boolean;
  /** When it is spoken, in the file's milliseconds. Absent before the cue's first timestamp. */
  readonly spokenAt?: number;
}

const TIME = /^(?:(\d+):)?([0-5]?\d):([0-5]?\d)(?:[.,:](\d+))?$/;
/** The tags of SRT and WebVTT, and the overrides that come with files converted from ASS. Any other `<` is text. */
const MARKUP = /(<\/?(?:[ibusc]|v|lang|ruby|rt|font|span|br)(?:[.\s][^<>]*)?\/?>|<\d[\d:]*:\d\d[.,]\d+>|\{\\[^{}]*\})/i;
const ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', lrm: '\u200e', rlm: '\u200f' }),
);

/** Milliseconds for `01:02:03,450`, with a comma or a dot, and with or without hours. */
export function parseTimestamp(text: string): number | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hours = 0, minutes, seconds, fraction = '0'] = match;
  return (
    ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 + Math.round(Number(`.${fraction}`) * 1000)
  );
}

/** Splits a cue's text at its tags. Those for voices, classes and fonts are dropped, and so are ruby annotations. */
export function parseCueText(source: string): CueRun[] {
  const runs: CueRun[] = [];
  const open = new Set<string>();
  let spokenAt: number | undefined;
  const add = (text: string): void => {
    if (text === '' || open.has('rt')) return;
    runs.push({ text, italic: open.has('i'), bold: open.has('b'), underline: open.has('u'), spokenAt });
  };
  for (const [index, piece] of source.split(MARKUP).entries()) {
    const [, slash, tag] = /^<(\/?)([a-z]+)/.exec(piece.toLowerCase()) ?? [];
    if (index % 2 === 0) add(unescape(piece));
    else if (piece.startsWith('{')) {
      for (const [, style, on] of piece.matchAll(/\\([ibu])([01])/g)) open[on === '1' ? 'add' : 'delete'](style);
    } else if (!tag) spokenAt = parseTimestamp(piece.slice(1, -1)) ?? spokenAt;
    else if (tag === 'br') add('\n');
    else if (slash) open.delete(tag === 'ruby' ? 'rt' : tag);
    else open.add(tag);
  }
  return runs;
}

function unescape(text: string): string {
  return text.replace(/&(#\d+|#x[\da-f]+|[a-z]+);/gi, (whole, name: string) => {
    if (!name.startsWith('#')) return ENTITIES.get(name) ?? whole;
    const code = Number(`0${name.slice(1)}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
