import { describe, expect, test } from 'vitest';
import { addStyles, click, search } from './support/act.js';
import { isChromium, openScenario, variants } from './support/browser.js';
import { boxOf, colourAt, isReachable, POPUP, row, sideOf, styleOf, textOf } from './support/look.js';

describe.each(
  variants([
    ['the default markup', {}],
    ['bare', { bare: true }],
  ]),
)('with %s', (_, props) => {
  let usualLook;

  test.each([
    ['centre them', '[popover] { inset: 50% auto auto 50%; margin: auto; translate: -50% -50%; scale: 0.9 }'],
    ['fade them in', '[popover] { opacity: 0; transform: translateY(3em); transition: all 9s }'],
    [
      'dress them',
      `[popover]:popover-open { width: 90vw; min-height: 20em; max-height: 2em; padding: 2em !important;
        border: 4px dotted red; background: pink; color: red; font-size: 2em; filter: blur(2px) }`,
    ],
    ['dim the page', '::backdrop, [popover]::backdrop { background: #0008; backdrop-filter: invert(1) }'],
  ])("the page's rules for popovers that %s leave the list alone", async (_, rules) => {
    async function lookUnder(css) {
      const page = await openScenario('basic', 'Page', props);
      await addStyles(page, `input { font-size: 16px } ${css}`);
      await search(page, 'to');
      const box = await boxOf(page, POPUP);
      const properties = ['color', 'borderTop', 'opacity', 'filter'];
      return {
        box,
        styles: await Promise.all(properties.map((property) => styleOf(page, POPUP, property))),
        list: await colourAt(page, box.right - 20, box.top + 20),
        page: await colourAt(page, 600, 600),
      };
    }
    expect(await lookUnder(rules)).toEqual((usualLook ??= await lookUnder('')));
  });

  test.each([
    ['transformed', 'will-change: transform'],
    ['moved', 'transform: translate(40px, 10px)'],
    ['centred', 'max-width: 500px; margin: auto'],
    ['zoomed', 'zoom: 1.25'],
  ])('under a root that is %s and scrolled, the list is under the field', async (_, css) => {
    const page = await openScenario('basic', 'Page', { top: 600, ...props });
    await addStyles(page, `html { ${css} }`);
    await page.evaluate(() => scrollTo(0, 500));
    await search(page, 'to');
    expect(await sideOf(page)).toBe('below');
  });

  test.each(['opens', 'closes'])('a list that opens while another popover %s is shown', async (when) => {
    const page = await openScenario('topLayer', 'BusyLayer', props);
    await page.$eval(
      '#other',
      (other, when) => {
        window.opensList = when === 'opens';
        other.showPopover();
        window.opensList = true;
        if (when === 'closes') other.hidePopover();
      },
      when,
    );
    await expect.poll(() => isReachable(page, row(5))).toBe(true);
    expect(await sideOf(page)).toBe('below');
  });
});

test('a top layer that always refuses leaves a list that works', async () => {
  const page = await openScenario('basic', 'Page');
  await page.evaluate(() => {
    HTMLElement.prototype.showPopover = () => {
      throw new DOMException('Refused', 'InvalidStateError');
    };
  });
  await search(page, 'osl');
  expect(await sideOf(page)).toBe('below');
  await click(page, row(1));
  expect(await textOf(page)).toBe('Oslo');
});

test("a width that the page's rule for popovers lost still follows the field", async () => {
  const page = await openScenario('basic', 'Page');
  await addStyles(page, '[popover] { width: 90vw }');
  await search(page, 'to');
  await addStyles(page, 'main > div { width: 500px !important }');
  await expect.poll(() => sideOf(page)).toBe('below');
});

test('placing the list adds nothing to the page around the component', async () => {
  const page = await openScenario('basic', 'Page');
  await page.evaluate(() => {
    const isOurs = ({ target }) => target.closest('.suggestible-input');
    new MutationObserver((records) => window.log.push(...records.map((record) => !!isOurs(record)))).observe(
      document.documentElement,
      { childList: true, subtree: true },
    );
  });
  await search(page, 'to');
  expect(new Set(await page.evaluate(() => window.log))).toEqual(new Set([true]));
});

test.runIf(isChromium)(
  '10,000 rows are not list items, which browsers number in quadratic time',
  async () => {
    const page = await openScenario('topLayer', 'Many', { count: 10_000 });
    await search(page, 's');
    expect(await styleOf(page, row(10_000), 'display')).toBe('block');
  },
);

test.each([false, true])(
  'with bare %s, a list held open goes and comes back with its dialog',
  async (bare) => {
    const page = await openScenario('dialogs', 'Native', { open: true, bare });
    await expect.poll(() => isReachable(page, row(1))).toBe(true);
    await page.$eval('dialog', (dialog) => dialog.close());
    await expect.poll(() => styleOf(page, POPUP, 'visibility')).toBe('hidden');
    await page.$eval('dialog', (dialog) => dialog.showModal());
    await expect.poll(() => isReachable(page, row(1))).toBe(true);
  },
);
