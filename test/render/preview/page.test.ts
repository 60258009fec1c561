import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../../support/browser.ts';
import { kinora, startKinora } from '../../support/cli.ts';
import { scratchFolder } from '../../support/scratch.ts';

const newPage = useBrowser();
const SLOW = { timeout: 90_000 };

const scene = (body = '', preamble = '') => `import { Actor, Audio, Image, Timeline, defineScene } from 'kinora';
${preamble}
export default defineScene({ width: 64, height: 32, duration: 3000, background: 'white',
  params: { tint: { type: 'string', default: 'red' } },
  *play({ stage, params }) {
    const box = new Actor({ id: 'box', width: 32, height: 32, background: params.tint });
    stage.add(box);
    box.ease({ x: 30 }, { duration: 3000, easing: 'linear' });
    ${body}
  } });`;

const square = (color) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><rect width="4" height="4" fill="${color}"/></svg>`;

/** Three seconds of a sawtooth, in 8 bits at 8 kHz. */
function tone() {
  const header = '52494646e45d000057415645666d74201000000001000100401f0000401f00000100080064617461c05d0000';
  return Buffer.concat([Buffer.from(header, 'hex'), Uint8Array.from({ length: 24_000 }, (_, at) => at * 8)]);
}

async function preview(files, ...flags) {
  const cwd = scratchFolder(files);
  const { child, result } = startKinora(['preview', 'scene.ts', ...flags], { cwd });
  const stop = async () => void (child.kill(), await result);
  onTestFinished(stop);
  const url = await new Promise<string>((resolve) => child.stdout.once('data', (line) => resolve(String(line).trim())));
  const page = await newPage();
  page.setDefaultTimeout(20_000);
  await page.goto(url);
  const shows = (selector) => page.waitForSelector(selector, { state: 'attached' });
  await shows('[data-frame="0"]');
  const picture = async () => {
    const data = await page.$eval('#frame', (canvas) => canvas.toDataURL());
    return PNG.sync.read(Buffer.from(data.split(',')[1], 'base64')).data;
  };
  const pixel = (x, y) =>
    expect.poll(async () => (await picture()).toString('hex').substr((y * 64 + x) * 8, 6), { timeout: 20_000 });
  const save = (name, text) => writeFileSync(join(cwd, name), text);
  const fails = (text) => page.waitForSelector(`#error:has-text("${text}")`);
  const recovers = () => page.waitForSelector('#error', { state: 'hidden' });
  return { cwd, page, shows, picture, pixel, save, fails, recovers, stop };
}

test('steps, scrubs, inspects, takes parameters and plays, and shows what still writes', SLOW, async () => {
  const files = { 'scene.ts': scene('new Timeline({ markers: { reveal: 400 } }).start();') };
  const { cwd, page, shows, picture, pixel, stop } = await preview(files, '--param', 'tint=lime');
  await shows('#lanes:has-text("box.x")');
  await shows('#lanes:has-text("reveal")');
  expect(await page.getByLabel('tint').inputValue()).toBe('lime');
  await page.click('#frame', { position: { x: 100, y: 100 } });
  await shows('h3:text-is("box")');
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('ArrowLeft');
  await shows('dt:text-is("x") + dd:text-is("3")');
  await page.locator('#scrub').fill('45');
  await shows('[data-frame="45"]');
  await page.getByLabel('tint').fill('blue');
  await pixel(32, 16).toBe('0000ff');
  await kinora(['still', 'scene.ts', '--at', '45f', '--param', 'tint=blue', '-o', 'still.png'], { cwd });
  expect(await picture()).toEqual(PNG.sync.read(readFileSync(join(cwd, 'still.png'))).data);

  await page.click('#loop');
  await page.keyboard.press('Space');
  await shows('[data-frame="89"]');
  await shows('#play:text("Play")');
  await stop();
  await shows('#status:text("has gone")');
});

test('follows modules and assets at the same instant, and recovers from errors', SLOW, async () => {
  const { page, shows, pixel, save, fails, recovers } = await preview({ 'scene.ts': scene(), 'a.svg': square('lime') });
  await page.locator('#scrub').fill('45');
  await shows('[data-frame="45"]');
  save('scene.ts', scene('stage.add(new Image({ source }));', "import { source } from './art.ts';"));
  await fails('scene.ts:2:24');
  save('art.ts', "export const source = 'a.svg';");
  await recovers();
  await pixel(1, 1).toBe('00ff00');
  save('a.svg', square('blue'));
  await pixel(1, 1).toBe('0000ff');
  save('art.ts', "export const source = 'b.svg';");
  await fails('b.svg');
  save('b.svg', square('black'));
  await pixel(1, 1).toBe('000000');
  expect(await page.getAttribute('#frame', 'data-frame')).toBe('45');

  save('scene.ts', scene("yield new Timeline({ duration: 2000 }).start(); throw new Error('too late');"));
  await shows('#warning-list:has-text("too late")');
  await recovers();
  await page.keyboard.press('End');
  await fails('scene.ts:9:');
  await page.keyboard.press('Home');
  await recovers();
});

test('the picture follows the sound', SLOW, async () => {
  const files = { 'scene.ts': scene("new Audio({ source: 'tone.wav' });"), 'tone.wav': tone() };
  const { page, shows } = await preview(files);
  await page.waitForFunction('sound.duration === 3');
  await page.locator('#scrub').fill('30');
  await shows('[data-frame="30"]');
  expect(await page.evaluate('sound.currentTime')).toBeCloseTo(1);
  // At half speed, a playhead that followed the wall clock would be 15 frames ahead.
  await page.evaluate('sound.playbackRate = 0.5');
  await page.click('#play');
  const lead = await page.waitForFunction('sound.currentTime > 1.5 && [scrub.valueAsNumber - sound.currentTime * 30]');
  expect(Math.abs((await lead.jsonValue())[0])).toBeLessThan(3);
});

test('an endless loop is reported, and other parameters recover from it', SLOW, async () => {
  const files = { 'scene.ts': scene("while (params.tint === 'blue');") };
  const { page, pixel, fails } = await preview(files, '--time-limit', '8s');
  await page.getByLabel('tint').fill('blue');
  await fails('endless loop');
  await page.getByLabel('tint').fill('lime');
  await pixel(8, 8).toBe('00ff00');
});
