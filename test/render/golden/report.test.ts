import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { htmlReport, junitReport } from '../../../render/golden/report/index.ts';
import { useBrowser } from '../../support/browser.ts';

const openPage = useBrowser();

test('both reports keep names as text, and keys move between failures', async () => {
  const entries = [
    { name: '<b>&"', status: 'failed', explanation: 'moved\0', accept: ['kinora', 'a b'] },
    { name: 'second', status: 'error', explanation: 'threw' },
  ] as const;
  const page = await openPage();
  const parsed = `new DOMParser().parseFromString(${JSON.stringify(junitReport(entries))}, 'text/xml')`;
  expect(await page.evaluate(`${parsed}.querySelector('failure').textContent`)).toBe('moved\\u0000');
  await page.setContent(htmlReport(entries));
  expect(await page.textContent('h2:visible')).toBe('<b>&"');
  expect(await page.textContent('code')).toBe("kinora 'a b'");
  await page.keyboard.press('j');
  expect(await page.textContent('h2:visible')).toBe('second');
}, 30_000);

test('each view shows its images, and the pointer reads their pixels', async () => {
  const flat = (...rgba) =>
    PNG.sync.write(Object.assign(new PNG({ width: 8, height: 8 }), { data: Buffer.alloc(256, Buffer.from(rgba)) }));
  const images = { expected: flat(10, 20, 30, 255), actual: flat(10, 20, 34, 255), diff: flat(255, 0, 0, 255) };
  const page = await openPage();
  await page.setContent(htmlReport([{ name: 'a', status: 'failed', explanation: '', images }]));
  const shown = async (key) => (await page.keyboard.press(key), page.locator('figcaption:visible').allTextContents());
  const style = (selector, name) =>
    page.locator(selector).evaluate((it, name) => it.computedStyleMap().get(name).toString(), name);

  expect(await shown('4')).toEqual(['diff']);
  await shown('3');
  expect(await style('.actual', 'animation-name')).toBe('blink');
  expect(await shown('2')).toEqual(['expected', 'actual']);
  await page.fill('input', '25');
  expect(await style('.actual', 'clip-path')).toContain('25%');

  await page.hover('.actual');
  expect(await page.textContent('output')).toContain('expected 10 20 30 255 | actual 10 20 34 255');
  const width = async () => (await page.locator('.actual img').boundingBox()).width;
  const fitted = await width();
  await page.mouse.wheel(0, -200);
  await expect.poll(width).toBeGreaterThan(fitted);
}, 30_000);
