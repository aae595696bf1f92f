// One tab, with the methods of a puppeteer page that the tests use.
import { EventEmitter } from 'node:events';
import { createQueries, sourceOf } from '../queries.js';
import { createInput } from './createInput.js';
import { findAll } from './findAll.js';
import { recordProblems } from './recordProblems.js';

const TIMEOUT = 30_000;
const POLL_INTERVAL = 20;

export function createPage(getDriver, activate) {
  const events = new EventEmitter();
  const { keyboard, mouse } = createInput(getDriver);
  let isClosed = false;

  async function evaluate(script, ...args) {
    if (typeof script === 'string') return evaluate((source) => void (0, eval)(source), script);
    const driver = await getDriver();
    const { value, problems } = JSON.parse(
      await driver.executeScript(`return (async () => JSON.stringify({
        value: await ${sourceOf(script, args)},
        problems: window.problems?.splice(0) ?? [],
      }))()`),
    );
    for (const problem of problems) events.emit('pageerror', problem);
    return value;
  }

  const flushProblems = () => evaluate(() => {});

  async function navigate(go) {
    await flushProblems();
    await go((await getDriver()).navigate());
    // Our own servers put this first in each page. Any other page has it from here on.
    await evaluate(recordProblems);
  }

  async function waitForFunction(script, { timeout = TIMEOUT } = {}, ...args) {
    const isMet = () => evaluate(async (script, args) => !!(await script(...args)), script, args);
    await (await getDriver()).wait(isMet, timeout, `Waited for ${sourceOf(script, args)}`, POLL_INTERVAL);
  }

  const { $eval, $$eval } = createQueries(evaluate);
  const $$ = async (selector) => findAll(await getDriver(), selector);

  const reveal = (selector) =>
    $eval(selector, (element) => {
      element.scrollIntoViewIfNeeded();
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    });

  const append = (tag, textContent) =>
    evaluate(
      (tag, textContent) =>
        void document.head.append(Object.assign(document.createElement(tag), { textContent })),
      tag,
      textContent,
    );

  const focus = (selector) => $eval(selector, (element) => element.focus());

  return Object.assign(events, {
    keyboard,
    mouse,
    evaluate,
    waitForFunction,
    focus,
    $eval,
    $$,
    $: async (selector) => (await $$(selector))[0] ?? null,
    $$eval,
    waitForSelector: (selector, { visible = false, hidden = false, timeout } = {}) =>
      waitForFunction(
        (selector, visible, hidden) => {
          const element = document.querySelector(selector);
          const isShown = element?.checkVisibility({ visibilityProperty: true });
          return hidden ? !isShown : visible ? isShown : element;
        },
        { timeout },
        selector,
        visible,
        hidden,
      ),
    goto: (url) => navigate((tab) => tab.to(url)),
    reload: () => navigate((tab) => tab.refresh()),
    goBack: () => navigate((tab) => tab.back()),
    click: async (selector, options) => mouse.click(...(await reveal(selector)), options),
    hover: async (selector) => mouse.move(...(await reveal(selector))),
    async type(selector, text) {
      await focus(selector);
      await keyboard.type(text);
    },
    addStyleTag: ({ content }) => append('style', content),
    addScriptTag: ({ content }) => append('script', content),
    async screenshot({ encoding } = {}) {
      const png = await (await getDriver()).takeScreenshot();
      return encoding === 'base64' ? png : Buffer.from(png, 'base64');
    },
    async setViewport({ width, height }) {
      const frame = await evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
      await (
        await getDriver()
      )
        .manage()
        .window()
        .setRect({ width: width + frame[0], height: height + frame[1] });
      await waitForFunction(
        (width, height) => innerWidth === width && innerHeight === height,
        {},
        width,
        height,
      );
    },
    async bringToFront() {
      const hasFocus = () => document.hasFocus();
      if (!(await evaluate(hasFocus))) await activate();
      await waitForFunction(hasFocus);
    },
    isClosed: () => isClosed,
    async close() {
      isClosed = true;
      await flushProblems();
      await (await getDriver()).actions().clear();
      await (await getDriver()).close();
    },
  });
}
