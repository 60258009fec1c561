import { test } from 'vitest';
import { OutputTemplate } from '../../render/batch/output-template.ts';
import { parseTime, resolveTime } from '../../render/jobs/times.ts';
import { FramePattern } from '../../render/output/frame-pattern.ts';
import { parseAddress } from '../../render/queue/address.ts';
import { FrameRate } from '../../src/time/frame-rate.ts';
import { fuzz } from './fuzz.ts';

function finite(value) {
  if (!Number.isFinite(value)) throw new Error(`it gave ${value}`);
}

const base = { rate: new FrameRate(30), duration: async () => 1e9 };

test.for([
  ['frame rates', ['30', '29.97', '30000/1001'], (text) => finite(new FrameRate(text, 'option').timeOf(7))],
  ['times', ['470ms', '2.5s', '75f', '40%'], (text) => resolveTime(parseTime(text, 'option'), base).then(finite)],
  [
    'names of outputs',
    ['out/{name}/{row}-%05d.png', 'out/100%%-{name}.mp4'],
    (text) => new FramePattern(new OutputTemplate(text, false, 'option').fill(() => 'a')).pathOf(7),
  ],
  ['Redis URLs', ['redis://user:a%20b@host:6379/1', 'rediss://[::1]'], (text) => parseAddress(text, 'option')],
])('damaged %s are read, or get an error that names the option or the value', { timeout: 0 }, ([, texts, parse]) =>
  fuzz(/^(option is|output|a time is|the name) /, (mutator) => {
    const input = mutator.text(mutator.pick(texts));
    return { input, read: () => parse(input) };
  }),
);
