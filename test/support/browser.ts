import { existsSync } from 'node:fs';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

/**
 * Starts one headless Chromium for the calling test file; call it at the top level. The function that it returns opens a
 * page with storage of its own, which closes when the test ends.
 */
export function useBrowser(): (options?: BrowserContextOptions) => Promise<Page> {
  let browser: Browser | undefined;
  beforeAll(async () => {
    const executablePath = process.env['CHROMIUM'] ?? '/usr/bin/chromium';
    if (!existsSync(executablePath)) {
      throw new Error(`There is no Chromium at ${executablePath}. Run bin/setup --dev, or set CHROMIUM to its path.`);
    }
    browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
  }, 60_000);
  afterAll(() => browser?.close(), 60_000);

  return async (options) => {
    if (browser === undefined) throw new Error('Chromium has not started. Open pages inside a test.');
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    return page;
  };
}
