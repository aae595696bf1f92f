// What a user sees on a page, or in a frame.
export const INPUT = '[role=combobox]';
export const POPUP = '.suggestible-input-suggestions';
export const LIST = '[role=listbox]';
export const ROW = '[role=option]';
export const CLEAR = '.suggestible-input-clear';
export const OVERLAY = '.suggestible-input-bg';

/** The selector of a row, counted from 1. */
export const row = (position) => `${ROW}[aria-posinset="${position}"]`;

const read = (page, selector, property) =>
  page.evaluate((selector, property) => document.querySelector(selector)[property], selector, property);

export const textOf = (page, selector = INPUT) => read(page, selector, 'value');

export const scrollOf = (page, selector) => read(page, selector, 'scrollTop');

export const isOpen = (page) => page.evaluate((selector) => !!document.querySelector(selector), POPUP);

export const hasFocus = (page, selector = INPUT) =>
  page.evaluate((selector) => document.activeElement.matches(selector), selector);

/** The text with `|` at the caret, or around the selection. */
export const caretOf = (page, selector = INPUT) =>
  page.evaluate((selector) => {
    const { value, selectionStart: start, selectionEnd: end } = document.querySelector(selector);
    return `${value.slice(0, start)}|${start === end ? '' : `${value.slice(start, end)}|`}${value.slice(end)}`;
  }, selector);

export const highlightOf = (page) =>
  page.evaluate(() => document.querySelector('[data-highlighted]')?.textContent ?? null);

/** Where an element is on screen. WebKit, with no `currentCSSZoom`, measures a zoomed one in its own pixels. */
export const boxOf = (page, selector) =>
  page.evaluate((selector) => {
    const element = document.querySelector(selector);
    const zoomOf = (element) =>
      element ? getComputedStyle(element).zoom * zoomOf(element.parentElement) : 1;
    const zoom = 'currentCSSZoom' in element ? 1 : zoomOf(element);
    const { x, y, width, height } = element.getBoundingClientRect();
    return new DOMRect(x * zoom, y * zoom, width * zoom, height * zoom).toJSON();
  }, selector);

export async function centreOf(page, selector) {
  const { x, y, width, height } = await boxOf(page, selector);
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export const styleOf = (page, selector, property, pseudo) =>
  page.evaluate(
    (selector, property, pseudo) => getComputedStyle(document.querySelector(selector), pseudo)[property],
    selector,
    property,
    pseudo,
  );

/** Whether a press on the middle of an element would land on it: it is neither clipped nor covered. */
export const isReachable = async (page, selector) =>
  page.evaluate(
    (selector, point) => document.querySelector(selector).contains(document.elementFromPoint(...point)),
    selector,
    await centreOf(page, selector),
  );

/** `'below'` or `'above'` when a popup lines up with its field and nearly touches it, or else both boxes. */
export function sideBetween(field, popup) {
  const isNear = (gap) => gap >= 0 && gap <= 16;
  const linesUp = Math.abs(popup.left - field.left) <= 1.5 && Math.abs(popup.right - field.right) <= 1.5;
  if (linesUp && isNear(popup.top - field.bottom)) return 'below';
  if (linesUp && isNear(field.top - popup.bottom)) return 'above';
  return { field, popup };
}

export const sideOf = async (page, field = INPUT) =>
  sideBetween(await boxOf(page, field), await boxOf(page, POPUP));

/** What the scenario's handlers have logged since the last call. */
export const takeLog = (page) => page.evaluate(() => window.log.splice(0));

/**
 * Waits until what an event set off has been painted. Counting frames is not enough: React renders from a message,
 * and work put off past a paint runs from a timer. On a busy machine, any number of frames may overtake either.
 */
export const painted = (page) =>
  page.evaluate(async () => {
    await window.rendered?.();
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    await window.rendered?.();
    await new Promise(requestAnimationFrame);
  });

/** The colour on screen at a point, as `[red, green, blue]`. */
export async function colourAt(page, x, y) {
  return (await coloursIn(page, { x, y, width: 1, height: 1 }))[0];
}

/** The distinct colours on screen in a box, once every animation that ends has ended. */
export async function coloursIn(page, { x, y, width, height }) {
  await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
  return page.evaluate(
    async (png, box) => {
      const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
      const image = await createImageBitmap(new Blob([bytes]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      const pixels = new Uint32Array(canvas.getImageData(...box).data.buffer);
      return [...new Set(pixels)].map((pixel) => [0, 8, 16].map((shift) => (pixel >> shift) & 255));
    },
    await page.screenshot({ encoding: 'base64' }),
    [x, y, width, height],
  );
}
