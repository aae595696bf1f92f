import { expect, test } from 'vitest';
import { addStyles, press, search } from './support/act.js';
import { isChromium, openScenario } from './support/browser.js';
import { sizeOfData } from './support/devtools.js';
import { PICO } from './support/frameworks.js';
import { CLEAR, painted } from './support/look.js';

/** Runs in the page: keeps `window.listening`, the listeners added to the globals from now on. */
function watchListeners() {
  const globals = [window, document, document.documentElement, document.body, visualViewport];
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  window.listening = [];
  EventTarget.prototype.addEventListener = function (type, listener, options) {
    if (globals.includes(this ?? window)) window.listening.push({ target: this ?? window, type, listener });
    addEventListener.call(this, type, listener, options);
  };
  EventTarget.prototype.removeEventListener = function (type, listener, options) {
    window.listening = window.listening.filter(
      (entry) => entry.target !== (this ?? window) || entry.type !== type || entry.listener !== listener,
    );
    removeEventListener.call(this, type, listener, options);
  };
}

test('200 inputs listen to neither the window nor the document while closed', async () => {
  const page = await openScenario('load', 'Stage');
  const listening = () => page.evaluate(() => window.listening.map(({ type }) => type));
  await page.evaluate(watchListeners);
  await page.evaluate(() => window.mount(200));
  await painted(page);
  expect(await page.$$eval('[role=combobox]', (inputs) => inputs.length)).toBe(200);
  expect(await listening()).toEqual([]);

  await search(page, 't');
  expect(await listening()).toContain('scroll');
  await press(page, 'Tab');
  expect(await listening()).toEqual([]);
});

// Only the DevTools protocol counts layouts.
test.runIf(isChromium)('200 inputs are fitted to a reset and a new theme in a few layouts', async () => {
  const page = await openScenario('load', 'Stage');
  await addStyles(
    page,
    `${PICO} html { color-scheme: normal !important } .night main { background: #111; color: #eee }`,
  );
  async function layoutsOf(action) {
    const before = await page.metrics();
    await page.evaluate(action);
    for (let frames = 0; frames < 3; frames++) await painted(page);
    return (await page.metrics()).LayoutCount - before.LayoutCount;
  }
  const distinct = (selector, property) =>
    page.$$eval(
      selector,
      (all, property) => [...new Set(all.map((one) => getComputedStyle(one)[property]))],
      property,
    );

  expect(await layoutsOf(() => window.mount(200))).toBeLessThan(20);
  expect(await distinct(CLEAR, 'padding')).toEqual(['0px']);
  expect(await layoutsOf(() => document.documentElement.classList.add('night'))).toBeLessThan(20);
  await expect.poll(() => distinct('.suggestible-input', 'colorScheme')).toEqual(['dark']);
});

// Only the DevTools protocol can collect garbage and count what is left.
test.runIf(isChromium)(
  '1,000 mounts, each opened, leave no nodes, listeners or heap behind',
  async () => {
    const page = await openScenario('load', 'Stage');
    const devtools = await page.createCDPSession();

    async function measureAfter(rounds) {
      expect(await page.evaluate((rounds) => window.churn(rounds), rounds)).toBe(rounds * 20);
      await painted(page);
      await devtools.send('HeapProfiler.collectGarbage');
      await devtools.send('HeapProfiler.collectGarbage');
      const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
      const usedSize = await sizeOfData(devtools);
      return { nodes, jsEventListeners, usedSize };
    }

    const before = await measureAfter(10);
    const after = await measureAfter(50);
    expect(after.nodes).toBeLessThanOrEqual(before.nodes);
    expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
    expect((after.usedSize - before.usedSize) / 1000).toBeLessThan(100);
  },
  180_000,
);
