import { expect, test } from 'vitest';
import { respellings } from '../../../demo/data/respellings.ts';
import * as locales from '../../../src/locales/index.ts';
import { violationsOn } from '../support/axe.js';
import { exampleOn, openExample } from './support.js';

const HEADER_SWITCH = 'header select';

const languageOf = (page, selector) =>
  page.$eval(
    selector,
    (element) => `${element.closest('[lang]').lang} ${getComputedStyle(element).direction}`,
  );

test('the switch names each language in itself, and turns the fields to Arabic but not the prose', async () => {
  const tags = await openExample('tags', 'languages');
  const { page } = tags;
  const names = Object.fromEntries(
    await page.$$eval(`${HEADER_SWITCH} option`, (all) => all.map(({ lang, text }) => [lang, text])),
  );
  expect(new Set(Object.keys(names))).toEqual(new Set(['en', ...Object.keys(locales)]));
  expect(names).toMatchObject({ en: 'English', de: 'Deutsch', ru: 'Русский', ar: 'العربية', ja: '日本語' });

  await page.select(HEADER_SWITCH, 'ar');
  await page.waitForSelector('#tags [aria-label="إزالة Rust"]');
  expect(await languageOf(page, tags.input)).toBe('ar rtl');
  for (const prose of ['#tags > p', '#tags .switches', '#tags pre']) {
    expect(await languageOf(page, prose), prose).toBe('en ltr');
  }

  const countries = exampleOn(page, 'languages');
  await countries.click('[aria-label="عرض كل الاقتراحات"]');
  await page.waitForSelector('#languages [role=listbox][aria-label="الاقتراحات"]');
  await countries.search('اليابان', 'اليابان');
  await expect
    .poll(() => countries.texts('[role=status]'))
    .toEqual([locales.ar.messages.results((await countries.rows()).length)]);
  expect(await violationsOn(page, '.bench')).toEqual([]);

  await page.select('#language', 'en');
  await page.waitForSelector('#tags [aria-label="Remove Rust"]');
  expect(await languageOf(page, tags.input)).toBe('en ltr');
});

test('a country is found by its name in the chosen language, and by each spelling that is hinted', async () => {
  const countries = await openExample('languages');
  for (const [language, { name, ...spellings }] of Object.entries(respellings)) {
    await countries.page.select('#language', language);
    const hinted = locales[language].respell ? Object.values(spellings) : [];
    expect((await countries.texts('.hint')).join().match(/(?<=“).*?(?=”)/g) ?? []).toEqual(hinted);
    for (const query of [name, ...hinted]) {
      await countries.search(query, name);
      await countries.clear();
    }
  }
});
