// The tests run on Linux, where the status and the tags adapt to Orca. These take the way of every other system.
import { expect, test } from 'vitest';
import { press, search } from './support/act.js';
import { openScenario } from './support/browser.js';
import { boxOf, INPUT } from './support/look.js';

const openOn = (platform, kind) => openScenario('status', 'OnPlatform', { platform, kind });

const statusOf = (page) =>
  page.$eval('[role=status]', (region) => ({
    words: region.textContent,
    isHidden: region.hasAttribute('aria-hidden'),
    isInLiveRegion: region.parentElement.hasAttribute('aria-live'),
  }));

test.each([
  ['Win32', '5 suggestions'],
  ['MacIntel', 'Tokyo, 1 of 5'],
])('on %s one live region is there from the start, and unseen it says %j', async (platform, words) => {
  const page = await openOn(platform, 'input');
  expect(await statusOf(page)).toEqual({ words: '', isHidden: false, isInLiveRegion: false });
  await search(page, 'to');
  await press(page, 'ArrowDown');
  expect(await statusOf(page)).toEqual({ words, isHidden: false, isInLiveRegion: false });
  expect(await boxOf(page, '.suggestible-input-status')).toMatchObject({ width: 1, height: 1 });
});

test("on Windows the tags' description changes with the tags, with no pause", async () => {
  const page = await openOn('Win32', 'tags');
  await search(page, 'osl');
  await page.$eval(INPUT, (input) =>
    new MutationObserver(() => {
      const ids = input.getAttribute('aria-describedby')?.split(' ') ?? [];
      const description = ids.map((id) => document.getElementById(id).textContent).join(' ');
      if (document.querySelector('.suggestible-input-tag')) window.log.push(description);
    }).observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true }),
  );
  await press(page, 'ArrowDown', 'Enter');
  expect(await page.evaluate(() => [...new Set(window.log)])).toEqual([expect.stringContaining('Oslo')]);
});
