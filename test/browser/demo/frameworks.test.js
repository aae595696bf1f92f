import { expect, test } from 'vitest';
import { press } from '../support/act.js';
import { violationsOn } from '../support/axe.js';
import { painted } from '../support/look.js';
import { openExample } from './support.js';

test.each([
  ['bootstrap', '.input-group'],
  ['tailwind', '.flex'],
])("the %s example has its framework's styles, keeps them to itself, and chooses", async (id, flexBox) => {
  const { page } = await openExample(id);
  const displays = await page.evaluate(
    (id, flexBox) => {
      window.example = [...document.querySelectorAll(`#${id} div`)].find((div) => div.shadowRoot).shadowRoot;
      window.example.querySelector('input').focus();
      const inside = window.example.querySelector(flexBox);
      const outside = document.body.appendChild(inside.cloneNode());
      return [inside, outside].map((element) => getComputedStyle(element).display);
    },
    id,
    flexBox,
  );
  expect(displays).toEqual(['flex', 'block']);
  await page.keyboard.type('vanc');
  await painted(page);
  await press(page, 'ArrowDown');
  expect(await violationsOn(page, '.bench')).toEqual([]);
  await press(page, 'Enter');
  expect(await page.evaluate(() => window.example.querySelector('input').value)).toBe('Vancouver');
});
