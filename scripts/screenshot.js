// Takes the README's two pictures from the demo's city search.
import { createServer } from 'vite';
import { launchBrowser } from './launchBrowser.js';

const MARGIN = 24;

const server = await createServer({
  root: 'demo',
  logLevel: 'error',
  server: { host: '127.0.0.1', port: 0 },
});
await server.listen();
const browser = await launchBrowser('chromium');
try {
  for (const scheme of ['light', 'dark']) {
    const page = await browser.newPage();
    await page.setViewport({ width: 520, height: 1000, deviceScaleFactor: 2 });
    await page.emulateMediaFeatures([
      { name: 'prefers-color-scheme', value: scheme },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ]);
    await page.goto(server.resolvedUrls.local[0]);
    await page.addStyleTag({
      content: `html { scrollbar-width: none }
        body * { visibility: hidden } .hero-search, .hero-search * { visibility: visible }
        .hero-search { padding: ${MARGIN}px } .suggestible-input { --suggestible-max-height: none }`,
    });
    await (await page.waitForSelector('#cities [role=combobox]')).type('torotno');
    await page.waitForSelector('[role=option] ::-p-text(Toronto)');
    await page.keyboard.press('ArrowDown');
    const { x, y, width } = await (await page.$('.hero-search')).boundingBox();
    const list = await (await page.$('.suggestible-input-suggestions')).boundingBox();
    await page.screenshot({
      path: `docs/images/screenshot-${scheme}.png`,
      clip: { x, y, width, height: list.y + list.height + MARGIN - y },
    });
  }
} finally {
  await browser.close();
  await server.close();
}
