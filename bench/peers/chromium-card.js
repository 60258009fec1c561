// The picture of ../scenes/card.json, from a new browser: node bench/peers/chromium-card.js OUTPUT.png
// It prints the seconds from launch to screenshot, which leave out Node, Playwright's loading and the browser's exit.
import { dataUrl, withPage } from './browser.js';
import { PHOTO } from './poses.js';

const html = `<img src="${dataUrl('image/jpeg', PHOTO)}" width="1200" height="675">
<div style="top: 410px; width: 1200px; height: 220px; background: rgba(0, 0, 0, 0.6)"></div>
<div style="left: 60px; top: 440px; font-size: 64px; font-weight: 700">Across the high ridges</div>
<div style="left: 60px; top: 540px; font-size: 32px">Five days on foot</div>`;

const start = performance.now();
await withPage({ width: 1200, height: 630 }, html, async (page) => {
  await page.screenshot({ path: process.argv[2] });
  console.log((performance.now() - start) / 1000);
});
