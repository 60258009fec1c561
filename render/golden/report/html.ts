import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../package.ts';
import type { ReportEntry } from './entry.ts';
import { escapeMarkup } from './markup.ts';

const pageFile = (name: string): string => readFileSync(join(packageRoot, 'render/golden/report/page', name), 'utf8');
const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
const quote = (word: string): string => (/^[\w./:@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

function section({ name, explanation, images = {}, accept }: ReportEntry): string {
  const figures = (['expected', 'actual', 'diff'] as const).map((role) => {
    const png = images[role];
    const image = png && `<img alt="${role}" src="data:image/png;base64,${Buffer.from(png).toString('base64')}">`;
    return `<figure class="${role}"><figcaption>${png ? role : `no ${role} image`}</figcaption>${image ?? ''}</figure>`;
  });
  const views = [
    'side',
    ...(images.expected && images.actual ? ['slider', 'blink'] : []),
    ...(images.diff ? ['diff'] : []),
  ];
  const buttons = views.map(
    (view, i) =>
      `<button value="${view}" aria-pressed="${i === 0}">${view === 'side' ? 'side by side' : view}</button>`,
  );
  const viewer = `<div class="views">${buttons.join(' ')}</div><div class="stage">${figures.join('')}</div><input type="range" aria-label="Split"><output></output>`;
  const command =
    accept && `<p><button class="copy">Copy</button> <code>${escapeMarkup(accept.map(quote).join(' '))}</code></p>`;
  return `<section data-view="side" hidden><h2>${escapeMarkup(name)}</h2><pre>${escapeMarkup(explanation)}</pre>${(images.expected ?? images.actual) ? viewer : ''}${command ?? ''}</section>`;
}

/** One self-contained HTML page that shows each failure. */
export function htmlReport(entries: readonly ReportEntry[]): string {
  const [style, script] = ['report.css', 'report.js'].map(pageFile);
  const failures = entries.filter(({ status }) => status !== 'passed');
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Kinora test report</title>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src ${hash(style)}; script-src ${hash(script)}">
<style>${style}</style><nav><h1>${failures.length} failed, ${entries.length - failures.length} passed</h1>
${failures.map(({ name }) => `<button>${escapeMarkup(name)}</button>`).join('')}
<small>j, k: next, previous<br>1 to 4: views; 0: fit<br>Scroll to zoom, drag to pan</small></nav>
<main>${failures.map(section).join('')}</main><script>${script}</script></html>\n`;
}
