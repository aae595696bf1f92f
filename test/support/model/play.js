// Plays a script through a driver, for jsdom or a browser, and checks the field after every step.
import { expect } from 'vitest';
import { createMultipleModel } from './multipleModel.js';
import { createSelectModel } from './selectModel.js';
import { createTagsModel } from './tagsModel.js';

const INPUT = '[role=combobox]';
const MODELS = { select: createSelectModel, multiple: createMultipleModel, tags: createTagsModel };

export async function play(driver, { props, steps }) {
  let before = await driver.observe();
  const check = MODELS[props.field](props, before);

  async function take(step, argument, action) {
    await action();
    const after = await driver.observe();
    const place = `${step} ${argument}, from ${JSON.stringify(before)} to ${JSON.stringify(after)}`;
    expect(after.sent, `the form has the app’s value after ${place}`).toEqual(after.told);
    expect(after.submitted.flat(), `nothing is pending at a submission after ${place}`).toEqual([]);
    check(step, argument, before, after, (value, rule) => expect(value, `${rule} after ${place}`));
    before = after;
  }

  const click = (selector, index = 0) =>
    take('click', [selector, index], () => driver.click(selector, index));
  const press = (key) => take('press', key, () => driver.press(key));
  const end = (how, isNewest) => take('answer', how, () => driver.end(how, isNewest));
  const focused = (action) => async (argument) => {
    if (!before.hasFocus) await click(INPUT);
    await action(argument);
  };

  const STEPS = {
    type: focused((text) => take('type', text, () => driver.type(text))),
    separate: focused(() => take('type', ',', () => driver.type(','))),
    paste: focused((text) => take('paste', text, () => driver.paste(text))),
    undo: focused(() => take('undo', '', driver.undo)),
    press: focused(press),
    click,
    clickInput: () => click(INPUT),
    clickRow: (index) => click('[role=option]', index),
    onTag: ([button, index]) => click(`.suggestible-input-tag-${button}`, index),
    answer: (isNewest) => end('answer', isNewest),
    fail: (isNewest) => end('fail', isNewest),
  };

  for (const [step, argument] of steps) await STEPS[step](argument);
  await click('#outside');
  for (let turn = 0; before.underWay > 0 && turn < 100; turn++) await end('answer');
  expect([before.underWay, before.pending]).toEqual([0, []]);
}
