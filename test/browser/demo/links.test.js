import { expect, inject, test } from 'vitest';
import { pages } from '../../project/support/pages.js';
import { newPage, openDemo } from '../support/browser.js';
import { citiesLoaded, openExample, WIDE } from './support.js';

/** An example's id in a link to the running demo, or after `?only=`. */
const LINK_TO_DEMO = /(?:localhost:\d+|\bdemo)\/(?:index\.html)?#([\w-]+)|[?&]only=([\w-]+)/g;

const examplesNamedIn = (text) => [...text.matchAll(LINK_TO_DEMO)].map(([, hash, only]) => hash ?? only);

/** Whether a section is the address's target, with its title in the window and not under the page's header. */
const hasArrived = (page, id) =>
  page.evaluate((id) => {
    const title = document.querySelector(`[id="${id}"]:target :is(h1, h2)`);
    if (!title) return false;
    const { x, y, height } = title.getBoundingClientRect();
    return title.contains(document.elementFromPoint(x + 5, y + height / 2));
  }, id);

test('no id is on the page twice, each label has its field, and each link arrives', async () => {
  const page = await openDemo(WIDE);
  const { ids, deadLabels, targets } = await page.evaluate(() => {
    const roots = [document, ...[...document.querySelectorAll('div')].flatMap((div) => div.shadowRoot ?? [])];
    const all = (selector) => roots.flatMap((root) => [...root.querySelectorAll(selector)]);
    const sectionOf = (element) => element.closest('section');
    return {
      ids: all('[id]').map(({ id }) => id),
      deadLabels: all('label')
        .filter((label) => !label.control || sectionOf(label.control) !== sectionOf(label))
        .map((label) => label.outerHTML),
      targets: [...new Set(all('a[href^="#"]').map(({ hash }) => hash.slice(1)))],
    };
  });
  expect(ids.filter((id, at) => ids.indexOf(id) !== at)).toEqual([]);
  expect(deadLabels).toEqual([]);

  const examples = await page.$$eval('.example', (all) => all.map(({ id }) => id));
  expect(examples.slice(0, 5)).toEqual(['input', 'select', 'tags', 'textarea', 'ticket']);
  expect(targets.toSorted()).toEqual(['top', 'examples', ...examples].toSorted());
  for (const id of ['examples', ...examples]) {
    await page.$eval(`a[href="#${id}"]`, (link) => link.click());
    await expect.poll(() => hasArrived(page, id), { message: id }).toBe(true);
  }

  const inManual = pages.flatMap(({ prose }) => examplesNamedIn(prose));
  expect(inManual).not.toEqual([]);
  expect(inManual.filter((id) => !['cities', ...examples].includes(id))).toEqual([]);
});

test('an address that names an example opens at it, and stays there as the page fills', async () => {
  const page = await newPage(WIDE);
  await page.goto(`${inject('demoUrl')}#recent`);
  await citiesLoaded(page);
  await page.waitForSelector('#ticket .suggestible-input-tag ::-p-text(docs)');
  await expect.poll(() => hasArrived(page, 'recent')).toBe(true);
});

test('a row that is a link arrives, even at an example that the address leaves out', async () => {
  const palette = await openExample('palette');
  await palette.search('recent', 'Go to recent searches');
  await palette.press('Enter');
  await palette.page.waitForSelector('#recent:target');
  await expect.poll(() => hasArrived(palette.page, 'recent')).toBe(true);
});
