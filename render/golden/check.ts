import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PNG } from 'pngjs';
import { InputError } from '../../src/errors/errors.ts';
import type { Frame } from '../frame.ts';
import { encodePng } from '../output/png.ts';
import { explain } from './explain.ts';
import { comparePixels, drawDiff, pixelsDiffer, sizeChange } from './pixels.ts';
import { readProvenance, withProvenance, type Provenance } from './provenance.ts';
import { allowance, checkTolerance, type Tolerance } from './tolerance.ts';
import type { Verdict } from './verdict.ts';

/** How to check a picture. Its `state` and `renderer` go into a golden that is written, and explain a failure. */
export interface CheckOptions extends Provenance {
  readonly tolerance?: Tolerance;
  /** Whether to write a golden that is missing, damaged or different; `'missing'` writes only one that is missing. */
  readonly update?: boolean | 'missing';
  /** No golden is written, whatever `update` says, and a missing one leaves no image. */
  readonly ci?: boolean;
  /** A failure leaves `STEM.actual.png` and `STEM.diff.png`. By default they are beside the golden. */
  readonly failureStem?: string;
}

type Fault = Pick<Verdict, 'status' | 'pixels'> & { why: string; diff?: () => Frame };

/** Checks a picture, or the bytes of a PNG file, against a golden file. `name` starts the verdict's message. */
export function checkGolden(
  name: string,
  picture: Frame | Uint8Array,
  file: string,
  options: CheckOptions = {},
): Verdict {
  const { tolerance = {}, update = false, ci = false, failureStem = file.replace(/\.png$/i, '') } = options;
  checkTolerance(tolerance);
  const frame = picture instanceof Uint8Array ? decode(Buffer.from(picture)) : picture;
  if (!frame) throw new InputError(`${name}: the picture to check is not a PNG file`);
  const { status, why, pixels, diff } = judge(frame, file, options);
  const verdict: Verdict = { name, status, message: `${name}: ${why}`, pixels, paths: { expected: file } };
  const left = { actual: `${failureStem}.actual.png`, diff: `${failureStem}.diff.png` };
  for (const old of Object.values(left)) rmSync(old, { force: true });
  if (status === 'passed' || (status === 'missing' && ci)) return verdict;

  const png = withProvenance(encodePng(frame), options);
  if (!ci && (update === true || update === status)) {
    replace(file, png);
    return { ...verdict, status: 'written', message: `${name}: written, as ${why}` };
  }
  replace(left.actual, png);
  if (diff) replace(left.diff, encodePng(diff()));
  return { ...verdict, paths: { expected: file, actual: left.actual, diff: diff && left.diff } };
}

function judge(frame: Frame, file: string, { tolerance = {}, ...now }: CheckOptions): Fault {
  if (!existsSync(file)) return { status: 'missing', why: 'the golden is missing' };
  const bytes = readFileSync(file);
  if (/^version \S*git-lfs/.test(bytes.toString('latin1', 0, 64)))
    return { status: 'damaged', why: 'the golden is a Git LFS pointer; run git lfs pull' };
  const golden = decode(bytes);
  if (!golden) return { status: 'damaged', why: 'the golden is damaged; restore it, or replace it with -u' };

  const because = (what: string): string => [what, ...explain(readProvenance(bytes), now)].join('; ');
  const resized = sizeChange(golden, frame);
  if (resized) return { status: 'failed', why: because(resized) };
  const difference = comparePixels(golden, frame, tolerance);
  const { different, compared } = difference;
  if (compared === 0) throw new InputError('ignoreRegions covers the whole picture, so nothing would be checked');
  const pixels = { different, compared };
  const allowed = allowance(tolerance, compared);
  if (different <= allowed) return { status: 'passed', why: 'matches', pixels };
  const why = because(pixelsDiffer(different) + (allowed > 0 ? ` (${allowed} may)` : ''));
  return { status: 'failed', why, pixels, diff: () => drawDiff(frame, difference) };
}

function decode(png: Buffer): Frame | undefined {
  try {
    return PNG.sync.read(png);
  } catch {
    return undefined;
  }
}

/** Renaming is atomic, so an interrupted update never leaves half a golden. */
function replace(file: string, bytes: Buffer): void {
  const draft = `${file}.${crypto.randomUUID()}`;
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, bytes);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
