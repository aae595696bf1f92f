import { expect, inject, test } from 'vitest';
import { click, search } from './support/act.js';
import { newPage } from './support/browser.js';
import { boxOf, CLEAR, coloursIn, row, sideOf, takeLog } from './support/look.js';

test("under default-src 'self', nothing is refused: the list is placed and the icons show", async () => {
  const page = await newPage();
  const props = JSON.stringify({ overlay: 'dim', showToggle: true });
  await page.goto(
    `${inject('pagesUrl')}strict.html?${new URLSearchParams({ file: 'basic', name: 'Page', props })}`,
  );
  await page.waitForSelector('body[data-ready]');
  await page.evaluate(() =>
    document.addEventListener('securitypolicyviolation', (event) => window.log.push(event.violatedDirective)),
  );

  await search(page, 'to');
  expect(await sideOf(page)).toBe('below');
  expect((await boxOf(page, '[role=status]')).width).toBe(1);
  for (const button of [CLEAR, '.suggestible-input-toggle']) {
    expect((await coloursIn(page, await boxOf(page, button))).length, button).toBeGreaterThan(1);
  }
  await click(page, row(1));
  expect(await takeLog(page)).toEqual(['choose Tokyo by click']);
});
