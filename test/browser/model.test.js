// A few of the model-based test's scripts, with the browser's own focus, selection, clipboard and undo.
import fc from 'fast-check';
import { test } from 'vitest';
import { play } from '../support/model/play.js';
import { FIELDS, scriptsFor } from '../support/model/scripts.js';
import { press } from './support/act.js';
import { openScenario } from './support/browser.js';
import { painted } from './support/look.js';

function createDriver(page) {
  const settled =
    (action) =>
    (...given) =>
      action(...given).then(() => painted(page));
  return {
    observe: () => page.evaluate(() => window.model.observe()),
    end: settled((how, isNewest) =>
      page.evaluate((...given) => window.model.end(...given), how, Boolean(isNewest)),
    ),
    type: settled((text) => page.keyboard.type(text)),
    press: (key) => press(page, key),
    undo: () => press(page, 'Control+z'),
    async paste(text) {
      // Copying from another element would take the focus from the field.
      await page.evaluate((text) => {
        const copy = (event) => (event.clipboardData.setData('text/plain', text), event.preventDefault());
        document.addEventListener('copy', copy, { once: true });
      }, text);
      await press(page, 'Control+c', 'Control+v');
    },
    click: settled(async (selector, index) => {
      const box = await page.evaluate(
        (selector, index) => document.querySelectorAll(selector)[index]?.getBoundingClientRect().toJSON(),
        selector,
        index,
      );
      // Past the end of an input's text, where jsdom's clicks put the caret too.
      if (box)
        await page.mouse.click(Math.round(box.x + box.width * 0.6), Math.round(box.y + box.height / 2));
    }),
  };
}

const sampling = { numRuns: Number(process.env.RUNS ?? 3), seed: Number(process.env.SEED ?? 1) };
const scripts = FIELDS.flatMap((field) =>
  fc.sample(scriptsFor(field), sampling).map((script, at) => [field, at, script]),
);

test.each(scripts)('the %s follows its model through script %i', async (_, __, script) => {
  await play(createDriver(await openScenario('model', 'Modelled', script.props)), script);
});
