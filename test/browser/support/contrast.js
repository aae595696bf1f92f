// Contrast as WCAG defines it, measured on the screen's own pixels.
import { boxOf, coloursIn } from './look.js';

export function luminance(colour) {
  const [red, green, blue] = colour.map((byte) => {
    const channel = byte / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The contrast between the lightest and the darkest colour in a box. */
export async function contrastIn(page, box) {
  const levels = (await coloursIn(page, box)).map(luminance);
  return (Math.max(...levels) + 0.05) / (Math.min(...levels) + 0.05);
}

/** The contrast of the text in a field or a row, away from its edges. */
export async function textContrast(page, selector) {
  const { x, y, height } = await boxOf(page, selector);
  return contrastIn(page, { x: x + 8, y: y + 6, width: 60, height: height - 12 });
}

/** The colour behind the far end of an element, where there is no text. */
export async function backgroundOf(page, selector) {
  const { right, top, height } = await boxOf(page, selector);
  return (await coloursIn(page, { x: right - 70, y: top + height / 2, width: 1, height: 1 }))[0];
}

export const distance = (one, other) => Math.max(...one.map((channel, at) => Math.abs(channel - other[at])));
