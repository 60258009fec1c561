// The same card as card.ts, from warm Chromium pages behind an HTTP server.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { chromium } from 'playwright-core';

const FONT = createRequire(import.meta.url).resolve('inter-font/Inter-VariableFont_slnt,wght.ttf');

const html = (photo) => `<style>
  @font-face { font-family: Inter; font-weight: 100 900; src: url(data:font/ttf;base64,${readFileSync(FONT, 'base64')}) }
  body { margin: 0; font-family: Inter; color: white }
  body * { position: absolute }
</style>
<img src="data:image/jpeg;base64,${readFileSync(photo, 'base64')}" width="1200" height="630">
<div style="top: 410px; width: 1200px; height: 220px; background: rgba(0, 0, 0, 0.6)"></div>
<div style="left: 60px; top: 440px; font-size: 64px; font-weight: 700">A week in the dunes</div>
<div style="left: 60px; top: 540px; font-size: 32px" id="text"></div>`;

/** Each page is loaded once. A request changes its text and takes a screenshot, so give it at most `pages` at a time. */
export async function serveFromChromium(photo, pages) {
  const executablePath = process.env.CHROMIUM ?? '/usr/bin/chromium';
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
  const idle = [];
  while (idle.length < pages) {
    const page = await browser.newPage({ viewport: { width: 1200, height: 630 } });
    await page.setContent(html(photo));
    await page.evaluate('document.fonts.ready');
    idle.push(page);
  }
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const page = idle.pop();
    await page.evaluate(`text.textContent = ${JSON.stringify(searchParams.get('param.text'))}`);
    const bytes = await page.screenshot(pathname.endsWith('.png') ? { type: 'png' } : { type: 'jpeg', quality: 90 });
    idle.push(page);
    response.end(bytes);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close();
      await browser.close();
    },
  };
}
