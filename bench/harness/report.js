// Results as Markdown on the standard output.
import { TOLERANCE } from './likeness.js';

/** A CPU time that is not known is left out. */
export const seconds = ({ wall, cpu }) => wall.toFixed(2) + (Number.isFinite(cpu) ? ` (${cpu.toFixed(2)})` : '');
export const ratio = (ours, theirs) => seconds({ wall: ours.wall / theirs.wall, cpu: ours.cpu / theirs.cpu });
export const verdict = (value, limit) => `${Number(limit.toFixed(2))}: ${value <= limit ? 'met' : 'missed'}`;

/** A table whose headings are the keys of its rows. */
export function printTable(caption, rows) {
  const headings = Object.keys(rows[0]);
  const lines = [headings, headings.map(() => '---'), ...rows.map(Object.values)];
  console.log(`\n${caption}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

/** Fails the run, but lets it finish: the comparison is void, unlike one that only misses its target. */
export function fail(message) {
  console.error(`FAILED: ${message}`);
  process.exitCode = 1;
}

/** The cell for a difference between pictures. One past the tolerance fails the run. */
export function likeness(what, difference) {
  if (difference <= TOLERANCE) return `yes (${difference})`;
  fail(`${what} differs from Kinora's picture by ${difference} levels, expected at most ${TOLERANCE}`);
  return `NO (${difference})`;
}
