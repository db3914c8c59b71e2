import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../../scripts/browsers.mjs';
import { singleTabDriver } from './launcher.mjs';
import { webDriverDevices } from './webdriver-actions.mjs';

/** Firefox through Puppeteer and WebDriver BiDi. */
export function firefox() {
  const executablePath = findFirefox();
  return singleTabDriver('Firefox', async () => {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      extraPrefsFirefox: {
        'general.smoothScroll': false,
        // Headless Firefox finds no pointing device; these flags say "fine, and can hover".
        'ui.primaryPointerCapabilities': 6,
        'ui.allPointerCapabilities': 6,
        'ui.prefersReducedMotion': 0,
        'widget.gtk.overlay-scrollbars.enabled': false,
      },
    });
    const page = await browser.newPage();
    const tab = page.mainFrame().browsingContext;
    return {
      async visit(url) {
        await tab.releaseActions();
        await page.goto(url);
        await page.bringToFront();
      },
      close: () => browser.close(),
      devices: {
        ...webDriverDevices((source) => tab.performActions([source])),
        async spokenName({ selector, expected }) {
          const matches = await page.$$(`::-p-aria([name=${JSON.stringify(expected)}])`);
          const isIt = await matches[0]?.evaluate((node, css) => node.matches(css), selector);
          return isIt ? expected : undefined;
        },
        setViewport: (size) => page.setViewport(size),
      },
    };
  });
}
