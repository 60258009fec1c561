import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import { parseCueText, parseTimestamp, type CueRun } from './cue-text.ts';

/** Text that shows in `[start, end)`, in the file's milliseconds. */
export interface Cue {
  readonly start: number;
  readonly end: number;
  readonly runs: readonly CueRun[];
}

/** A line that is not blank. */
interface Line {
  readonly number: number;
  readonly text: string;
  readonly followsBlank: boolean;
}

/** What is meant for a cue's times, even if it is mistyped. Dialogue may hold an arrow, or a time of day. */
const MEANT_AS_TIMES = /^-?\d\S*\s*-->|-->\s*\d+:|^\d+:\d+[:.,]\d\S*\s*[-–—>→\s]+\d+:\d+[:.,]\d/;
const EXPECTED = 'expected times such as 00:00:01,000 --> 00:00:03,500';

const isNumber = (line: Line): boolean => /^\d+$/.test(line.text);

/** Reads SRT or WebVTT into cues in order of their starts. `name` is what errors call the file. */
export function parseCues(source: string, name: string): Cue[] {
  const all = linesOf(source);
  if (all.length === 0) throw new InputError(`${name}: the file is empty, expected SRT or WebVTT`);
  const isVtt = all[0].text.startsWith('WEBVTT');
  const lines = isVtt ? withoutNotes(all) : all;
  const fail = ({ number, text }: Line, expected: string): never => {
    throw new InputError(`${name}:${number}: found ${quote(text)}, ${expected}`);
  };

  // Times alone mark a cue's start, since numbers and blank lines are often missing.
  const preamble: Line[] = [];
  const blocks: { times: Line; body: Line[] }[] = [];
  for (const line of lines) {
    const body = blocks.at(-1)?.body ?? preamble;
    if (!MEANT_AS_TIMES.test(line.text)) {
      body.push(line);
      continue;
    }
    const last = body.at(-1);
    const isCount =
      last && isNumber(last) && (body.length > 1 || body === preamble || (last.followsBlank && !line.followsBlank));
    if (isCount || (isVtt && last?.followsBlank && !line.followsBlank)) body.pop();
    blocks.push({ times: line, body: [] });
  }
  if (preamble.length > 0) fail(preamble.find((line) => !isNumber(line)) ?? preamble[0], `${EXPECTED} (SRT or WebVTT)`);

  const cues = blocks.map(({ times, body }): Cue => {
    const [, from = '', to = ''] = /^(\S+?)\s*-->\s*(\S+)/.exec(times.text) ?? [];
    const start = parseTimestamp(from) ?? fail(times, EXPECTED);
    const end = parseTimestamp(to) ?? fail(times, EXPECTED);
    if (end < start) fail(times, 'expected the end to come after the start');
    const stray = body.findIndex((line, index) => index > 0 && line.followsBlank && (isVtt || isNumber(line)));
    if (stray >= 0) fail(isNumber(body[stray]) ? (body[stray + 1] ?? body[stray]) : body[stray], EXPECTED);
    return { start, end, runs: parseCueText(body.map(({ text }) => text).join('\n')) };
  });
  return cues.filter(({ start, end, runs }) => end > start && runs.length > 0).sort((a, b) => a.start - b.start);
}

function linesOf(source: string): Line[] {
  // Trimming also drops the byte order marks that are left where files were joined.
  const texts = source.split(/\r*\n|\r/).map((text) => text.replaceAll('\x1a', '').trim());
  return texts.flatMap((text, index) => (text ? { number: index + 1, text, followsBlank: !texts[index - 1] } : []));
}

/** Drops WebVTT's header, comments, style sheets and regions. */
function withoutNotes(lines: readonly Line[]): Line[] {
  let isNote = false;
  return lines.filter(({ text, followsBlank }) => {
    if (followsBlank) isNote = /^(WEBVTT|NOTE(\s|$)|STYLE$|REGION$)/.test(text);
    if (MEANT_AS_TIMES.test(text)) isNote = false;
    return !isNote;
  });
}
