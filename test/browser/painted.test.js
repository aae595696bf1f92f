// Every browser test reads the page once `painted` has returned, so it must hold on a busy machine too.
import { expect, test } from 'vitest';
import { holdAnswers, needDatabase, openExample } from './demo/support.js';
import { answer, openField } from './sources/support.js';
import { type } from './support/act.js';
import { rowsOf } from './support/browser.js';

needDatabase();

/** React starts a render by posting itself a message. This makes each arrive many frames late. */
const delayMessages = (page) =>
  page.evaluate(() => {
    const { postMessage } = MessagePort.prototype;
    MessagePort.prototype.postMessage = function (message) {
      setTimeout(() => postMessage.call(this, message), 1000);
    };
  });

test('a scenario is read only after React has rendered, however late it starts', async () => {
  const page = await openField();
  await type(page, 'o');
  await delayMessages(page);
  await answer(page, ['Oslo']);
  expect(await rowsOf(page)).toEqual(['Oslo']);
});

test('so is the demo', async () => {
  const http = await openExample('http');
  const answers = await holdAnswers(http.page);
  await http.type('oslo');
  await answers.arrival('oslo');
  await delayMessages(http.page);
  await answers.release('oslo');
  expect((await http.rows())[0]).toBe('Oslo Norway');
});
