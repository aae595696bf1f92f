import { beforeAll, expect, inject } from 'vitest';
import { newPage, openDemo, takeProblems } from '../support/browser.js';
import { painted } from '../support/look.js';

export const WIDE = { width: 1200, height: 800 };

const FIELD = ':is([role=combobox], textarea)';

export const citiesLoaded = (page) =>
  page.waitForFunction(() => /\d/.test(document.querySelector('#cities dd').textContent));

/** The whole demo, with its cities loaded. */
export async function openLoadedDemo(viewport = WIDE) {
  const page = await openDemo(viewport);
  await citiesLoaded(page);
  return page;
}

/** Has a file's tests wait for PostgreSQL to start, so that the first of them is not charged for it. */
export const needDatabase = () =>
  beforeAll(async () => void (await fetch(`${inject('demoUrl')}api/cities?limit=1`)), 180_000);

/** From script, since a real click would take the focus and close a list. */
export const setScheme = (page, scheme) => page.$eval(`header [value=${scheme}]`, (option) => option.click());

/** What a user can do and see in the section of the demo with this id. */
export function exampleOn(page, id) {
  const within = (selector) => `#${id} ${selector}`;
  const input = within(FIELD);
  const texts = (selector) => page.$$eval(within(selector), (all) => all.map((one) => one.textContent));
  const rows = () => texts('[role=option]');

  async function click(selector) {
    // In the middle of the window, nothing is under the page's header and a list has room.
    await page.$eval(within(selector), (element) => element.scrollIntoView({ block: 'center' }));
    await page.click(within(selector));
  }

  async function type(text) {
    await click(FIELD);
    await page.keyboard.type(text);
  }

  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }

  return {
    page,
    input,
    texts,
    rows,
    click,
    type,
    press,
    /** Types, and waits for the first row. Building the cities' index can take a slow machine a while. */
    async search(text, first) {
      await type(text);
      await expect.poll(async () => (await rows())[0], { timeout: 40_000 }).toBe(first);
    },
    /** Flips a switch, or picks one of its options. */
    set: (name, option) =>
      click(`[data-switch="${name}"] input${option === undefined ? '' : `[value="${option}"]`}`),
    clear: () => click('.suggestible-input-clear'),
    value: () => page.$eval(input, (element) => element.value),
    output: async () => (await texts('output'))[0],
    /** The row that `aria-activedescendant` names. */
    active: () =>
      page.$eval(
        input,
        (element) => document.getElementById(element.getAttribute('aria-activedescendant'))?.textContent,
      ),
    style: (selector, property, pseudo) =>
      page.$eval(
        within(selector),
        (element, name, part) => getComputedStyle(element, part)[name],
        property,
        pseudo,
      ),
  };
}

/** An example on a page that holds only it and these others, which is quicker to open. */
export async function openExample(id, ...others) {
  const page = await newPage(WIDE);
  await page.goto(`${inject('demoUrl')}?${new URLSearchParams([id, ...others].map((id) => ['only', id]))}`);
  await page.waitForSelector(`#${id}`);
  if (id === 'cities') await citiesLoaded(page);
  return exampleOn(page, id);
}

/**
 * Lets the page's requests reach the server, but holds each answer until `release(query)`, as a slow
 * network would. A held answer is delivered even if its request has been aborted.
 */
export async function holdAnswers(page) {
  await page.evaluate(() => {
    const send = window.fetch;
    window.held = {};
    window.fetch = async (url, { signal }) => {
      const response = await send(url);
      const body = await response.json();
      const query = new URL(response.url).searchParams.get('q');
      await new Promise((release) => (window.held[query] = { release, signal }));
      return { ok: response.ok, json: async () => body };
    };
  });
  const arrival = (query) => page.waitForFunction((query) => query in window.held, {}, query);
  return {
    arrival,
    isAborted: (query) => page.evaluate((query) => window.held[query].signal.aborted, query),
    /** Resolves once whatever the answer causes has been painted. */
    async release(query) {
      await arrival(query);
      await page.evaluate((query) => window.held[query].release(), query);
      await painted(page);
    },
  };
}

/** Fails on any error or warning but the browser's own line about a request that failed. */
export const forgiveFailedRequests = () =>
  expect(takeProblems().filter((problem) => !problem.startsWith('Failed to load resource'))).toEqual([]);
