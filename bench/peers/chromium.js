// A JPEG screenshot for each frame, as browser-based tools take: node bench/peers/chromium.js SCENE FRAMES OUTPUT.mp4
/* global document */
import { STAGE } from '../scenes/plan.js';
import { dataUrl, withPage } from './browser.js';
import { openEncoder } from './encoder.js';
import { PHOTO, poses } from './poses.js';

const [scene, frames, output] = process.argv.slice(2);

function element({ kind, height, fill, text, fontSize, fontWeight }) {
  if (kind === 'photo') return `<img src="${dataUrl('image/jpeg', PHOTO)}">`;
  if (kind === 'box') return `<div style="height: ${height}px; background: ${fill}"></div>`;
  return `<div style="font-size: ${fontSize}px; font-weight: ${fontWeight}">${text}</div>`;
}

const style = ({ x, y, width, angle = 0, scale = 1, opacity = 1 }) => ({
  transform: `translate(${x}px, ${y}px) rotate(${angle}deg) scale(${scale})`,
  width: width === undefined ? 'auto' : `${width}px`,
  opacity,
});

/** Runs in the page. One string crosses over much faster than a thousand objects. */
function restyle(json) {
  const elements = document.querySelectorAll('body > :not(style)');
  JSON.parse(json).forEach((style, index) => Object.assign(elements[index].style, style));
}

const encoder = openEncoder(['-f', 'image2pipe', '-c:v', 'mjpeg', '-framerate', String(STAGE.fps)], output);
const [first] = poses(scene, 1);
const html = `<style>body { background: ${STAGE.background} }</style>${first.map(element).join('')}`;
await withPage(STAGE, html, async (page) => {
  for (const items of poses(scene, Number(frames))) {
    await page.evaluate(restyle, JSON.stringify(items.map(style)));
    await encoder.write(await page.screenshot({ type: 'jpeg', quality: 90, caret: 'initial' }));
  }
});
await encoder.finish();
