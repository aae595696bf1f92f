// What a user does. Each returns once the result has been painted.
import { centreOf, INPUT, LIST, painted } from './look.js';

/** Focuses a field and types in it. */
export async function type(page, text, selector = INPUT) {
  await page.evaluate((selector) => document.querySelector(selector).focus(), selector);
  await page.keyboard.type(text);
  await painted(page);
}

/** Types, and waits for the rows. */
export async function search(page, text) {
  await type(page, text);
  const isListed = (selector) => !!document.querySelector(selector);
  if (await page.evaluate(isListed, LIST)) return;
  await page.waitForFunction(isListed, {}, LIST);
  await painted(page);
}

/** Presses keys in turn, such as `'ArrowDown'` or `'Control+z'`. */
export async function press(page, ...chords) {
  for (const chord of chords) {
    const [key, ...held] = chord.split('+').reverse();
    for (const modifier of held) await page.keyboard.down(modifier);
    await page.keyboard.press(key);
    for (const modifier of held) await page.keyboard.up(modifier);
  }
  await painted(page);
}

/** Clicks where an element is on screen, whatever lies over it, and scrolls nothing. */
export async function click(page, selector, options) {
  await page.mouse.click(...(await centreOf(page, selector)), options);
  await painted(page);
}

export async function moveTo(page, x, y) {
  await page.mouse.move(x, y);
  await painted(page);
}

/** Pastes through the browser's own clipboard. The text is copied from a text area, so line breaks stay. */
export async function paste(page, text) {
  await page.evaluate((value) => {
    const source = Object.assign(document.createElement('textarea'), { value, id: 'copied' });
    document.body.append(source);
    source.focus();
    source.select();
  }, text);
  await press(page, 'Control+c');
  await page.evaluate((selector) => {
    document.querySelector('#copied').remove();
    document.querySelector(selector).focus();
  }, INPUT);
  await press(page, 'Control+v');
}

/** Adds a stylesheet that loads `'before'` or `'after'` the package's. */
export async function addStyles(page, css, order = 'after') {
  await page.evaluate(
    (textContent, method) =>
      document.head[method](Object.assign(document.createElement('style'), { textContent })),
    css,
    order === 'before' ? 'prepend' : 'append',
  );
}
