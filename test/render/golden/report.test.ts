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
