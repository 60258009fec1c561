// A headless Chromium with one page, which knows the font that Kinora uses.
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { FONT } from './poses.js';

export const dataUrl = (type, file) => `data:${type};base64,${readFileSync(file, 'base64')}`;

/** Calls `use` with a page that shows `html`, and closes the browser afterwards. */
export async function withPage({ width, height }, html, use) {
  const executablePath = process.env.CHROMIUM ?? '/usr/bin/chromium';
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--font-render-hinting=none'] });
  try {
    const page = await browser.newPage({ viewport: { width, height } });
    await page.setContent(`<!doctype html><style>
      @font-face { font-family: Inter; font-weight: 100 900; src: url(${dataUrl('font/ttf', FONT)}) }
      body { margin: 0; overflow: hidden; font-family: Inter; color: #fff; white-space: pre }
      body > * { position: absolute; top: 0; left: 0 }
    </style><body>${html}`);
    await page.evaluate('document.fonts.load("16px Inter").then(() => {})');
    await use(page);
  } finally {
    await browser.close();
  }
}
