import { describe, expect, test } from 'vitest';
import { click, moveTo, press } from './support/act.js';
import { isWebKit, openScenario, rowsOf, variants } from './support/browser.js';
import {
  boxOf,
  centreOf,
  highlightOf,
  INPUT,
  LIST,
  painted,
  row,
  scrollOf,
  takeLog,
} from './support/look.js';

async function openList(props, scenario = 'Long') {
  const page = await openScenario('select', scenario, props);
  if (scenario === 'LongInDialog') await click(page, '#show');
  await click(page, INPUT);
  await page.waitForSelector(LIST);
  return page;
}

/** The rows that lie wholly in view, and whether the rows and titles fill the list with no gap or overlap. */
const viewOf = (page) =>
  page.$eval(LIST, (list) => {
    const frame = list.getBoundingClientRect();
    const inView = [...list.querySelectorAll('[role=option], .suggestible-input-section-title')]
      .map((element) => ({ element, ...element.getBoundingClientRect().toJSON() }))
      .filter(({ top, bottom }) => bottom > frame.top && top < frame.bottom);
    const isWhole = ({ top, bottom }) => top >= frame.top - 1 && bottom <= frame.bottom + 1;
    return {
      texts: inView.filter(isWhole).map(({ element }) => element.textContent),
      isTiled:
        inView[0]?.top < frame.top + 6 &&
        inView.at(-1).bottom > frame.bottom - 6 &&
        inView.every(({ top }, at) => at === 0 || Math.abs(top - inView[at - 1].bottom) <= 1.5),
    };
  });

const expectInView = (page, ...texts) =>
  expect.poll(() => viewOf(page)).toEqual({ texts: expect.arrayContaining(texts), isTiled: true });

async function scrollTo(page, share) {
  await page.$eval(LIST, (list, share) => (list.scrollTop = list.scrollHeight * share), share);
  await painted(page);
}

describe.each(
  variants([
    ['uneven rows in sections', { isUneven: true }],
    ['even rows', {}],
    ['rows from right to left, when bare', { dir: 'rtl', bare: true }],
  ]),
)('50,000 %s', (_, props) => {
  test('open on the chosen one, with few in the DOM', async () => {
    const page = await openList({ defaultValue: 31_337, ...props });
    await expectInView(page, 'Item 31337');
    expect((await rowsOf(page)).length).toBeLessThan(40);
    const chosen = await page.$eval('[data-chosen][data-highlighted]', (row) => [
      row.ariaPosInSet,
      row.ariaSetSize,
    ]);
    expect(chosen).toEqual(['31337', '50000']);
  });

  test('keep the row that the keys reach in view, to either end', async () => {
    const page = await openList({ defaultValue: 49_980, ...props });
    for (const key of ['PageUp', 'PageUp', 'ArrowUp', ...Array(8).fill('PageDown')]) {
      await press(page, key);
      await expectInView(page, await highlightOf(page));
    }
    expect(await highlightOf(page)).toBe('Item 50000');
    await press(page, 'ArrowDown', 'ArrowDown');
    await expectInView(page, 'Item 1', ...(props.isUneven ? ['From 1'] : []));
    await press(page, 'ArrowUp', 'ArrowUp');
    await expectInView(page, 'Item 50000');
  });

  test('scroll to the last, while the highlighted one stays in the DOM', async () => {
    const page = await openList({ defaultValue: 20, ...props });
    await scrollTo(page, 0.5);
    await expectInView(page);
    await scrollTo(page, 1);
    await expectInView(page, 'Item 50000');
    expect(await highlightOf(page)).toBe('Item 20');
    await click(page, row(50_000));
    expect(await takeLog(page)).toEqual(['change town=50000']);
  });

  test('start from the top for a search', async () => {
    const page = await openList({ defaultValue: 50_000, ...props });
    await page.keyboard.type('12');
    await expect.poll(() => highlightOf(page)).toBe('Item 12');
    await expectInView(page, 'Item 12');
    await press(page, 'Control+a', 'Backspace');
    await expectInView(page, 'Item 1');
  });
});

test('a row whose title has scrolled away is still in a group of that name', async () => {
  const page = await openList({ defaultValue: 1_015, isUneven: true });
  const title = await page.$eval('[data-chosen]', (row) => {
    const id = row.closest('[role=group]').getAttribute('aria-labelledby');
    return document.getElementById(id).textContent;
  });
  expect(title).toBe('From 1001');
});

test('the pointer highlights a row without scrolling, and leaving the list does not scroll it back', async () => {
  const page = await openList({ defaultValue: 500 });
  await scrollTo(page, 0.5);
  await expectInView(page);
  const scroll = await scrollOf(page, LIST);
  await moveTo(page, ...(await centreOf(page, LIST)));
  expect((await viewOf(page)).texts).toContain(await highlightOf(page));
  await moveTo(page, 800, 10);
  expect(await scrollOf(page, LIST)).toBe(scroll);
});

test('in a modal dialog it opens on the chosen row, in a list that is cut short', async () => {
  const page = await openList({ defaultValue: 31_337, isUneven: true }, 'LongInDialog');
  await expectInView(page, 'Item 31337');
});

test.each([
  ['no stylesheet', () => document.querySelectorAll('link[rel=stylesheet]').forEach((link) => link.remove())],
  ['no limit to its height', () => document.body.style.setProperty('--suggestible-max-height', 'none')],
])('with %s, a long list is still windowed', async (_, restyle) => {
  const page = await openScenario('select', 'Long', { defaultValue: 31_337 });
  await page.evaluate(restyle);
  await click(page, INPUT);
  await expectInView(page, 'Item 31337');
  expect((await rowsOf(page)).length).toBeLessThan(60);
});

test('a paged list keeps its place as it grows long enough to window', async () => {
  const page = await openList({ isPaged: true });
  for (const count of [50, 100, 150, 200]) {
    await page.waitForSelector(row(count - 49));
    await expect.poll(async () => (await scrollTo(page, 1), await rowsOf(page))).toContain(`Item ${count}`);
    await expectInView(page, `Item ${count}`);
  }
  expect((await rowsOf(page)).length).toBeLessThan(40);
});

test('the last of 1,000,000 rows can be reached, though no element can be as tall as all of them', async () => {
  const page = await openList({ defaultValue: 999_000 }, 'Million');
  await expectInView(page, 'Item 999000');
  await scrollTo(page, 1);
  await expectInView(page, 'Item 1000000');
});

// WebKit's scrollbar is an overlay, which shows only while the list scrolls.
test.skipIf(isWebKit)('the thumb can be dragged to the last of 50,000 uneven rows', async () => {
  const page = await openList({ isUneven: true });
  await page.$eval(LIST, (list) => (list.style.overflowY = 'scroll'));
  const { right, top, bottom } = await boxOf(page, LIST);
  await moveTo(page, right - 5, top + 18);
  await page.mouse.down();
  for (let step = 1; step <= 12; step++)
    await moveTo(page, right - 5, top + 18 + ((bottom - top) * step) / 12);
  await expectInView(page, 'Item 50000');
  await page.mouse.up();
  await expectInView(page, 'Item 50000');
});
