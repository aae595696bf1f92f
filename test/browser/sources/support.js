// The test's side of the held sources in pages/heldSources.js.
import { expect } from 'vitest';
import { violationsOn } from '../support/axe.js';
import { openScenario, variants } from '../support/browser.js';
import { LIST, painted } from '../support/look.js';

export const COMPONENTS = variants(['Input', 'Select', 'Tags']);

export const openField = (props, scenario = 'Field') => openScenario('sources', scenario, props);

/** `Stop 1`, `Stop 2` and so on, between two numbers. */
export const stops = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, at) => `Stop ${first + at}`);

export async function update(page, props) {
  await page.evaluate((props) => window.update(props), props);
  await painted(page);
}

/** The requests so far, oldest first. */
export const requestsOf = (page) =>
  page.evaluate(() =>
    window.requests.map(({ query, cursor = null, limit, signal, isEnded = false }) => ({
      query,
      cursor,
      limit,
      isAborted: signal.aborted,
      isEnded,
    })),
  );

export const lastRequestOf = async (page) => (await requestsOf(page)).at(-1);

/** Answers a request, by default the latest, or gives a stream its next batch. */
export async function answer(page, value, at = -1) {
  await page.evaluate((value, at) => window.requests.at(at).give(value), value, at);
  await painted(page);
}

export async function fail(page, at = -1) {
  await page.evaluate((at) => window.requests.at(at).fail(new Error('down')), at);
  await painted(page);
}

/** Scrolls whatever holds the rows to its end, or reads how far it has been scrolled. */
const scroller = (page, toEnd) =>
  page.$eval(
    LIST,
    (element, toEnd) => {
      while (!/auto|scroll/.test(getComputedStyle(element).overflowY)) element = element.parentElement;
      if (toEnd) element.scrollTop = element.scrollHeight;
      return element.scrollTop;
    },
    toEnd,
  );

export async function scrollToEnd(page) {
  await scroller(page, true);
  await painted(page);
}

export const listScrollOf = (page) => scroller(page, false);

/** What the popup shows besides its rows. */
export const noticeOf = (page) =>
  page.$eval('.suggestible-input-suggestions', (popup) =>
    popup.innerText
      .replace(popup.querySelector('[role=listbox]')?.innerText ?? '', '')
      .trim()
      .replace(/\s+/g, ' '),
  );

export const spokenOn = (page) =>
  page.$$eval('[role=status]', (regions) =>
    regions
      .map(({ textContent }) => textContent)
      .join(' ')
      .trim(),
  );

export const expectAxeClean = async (page) => expect(await violationsOn(page)).toEqual([]);
