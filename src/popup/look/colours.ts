/** A computed colour. Lightness runs from 0 to 1, roughly as the eye sees it. */
export interface Colour {
  /** The colour without its transparency, as CSS. */
  solid: string;
  alpha: number;
  lightness: number;
}

/** Text and its background are hard to tell apart when their lightness differs by less than this. */
const READABLE = 0.3;

/** `Canvas` is the browser's own paper, in the `color-scheme` of the element that uses it. */
const PAPER = { solid: 'Canvas', alpha: 1, lightness: 1 };
const DARK_PAPER = { solid: 'Canvas', alpha: 1, lightness: 0.07 };

/** Reads the forms that `getComputedStyle` gives: `rgb()`, `color()`, and the Lab and LCH families. */
export function parseColour(css: string): Colour {
  const numbers = css
    .replaceAll('none', '0')
    .split(/[\s(),/]+/)
    .filter((word) => /^-?[\d.]/.test(word));
  const [first = 0, second = 0, third = 0, alpha = 1] = numbers.map(Number);
  const luma = 0.21 * first + 0.72 * second + 0.07 * third;
  if (css.startsWith('rgb'))
    return { solid: `rgb(${first},${second},${third})`, alpha, lightness: luma / 255 };
  const lightness = css.startsWith('ok') ? first : css.startsWith('l') ? first / 100 : luma;
  return { solid: css.replace(/\/.*/, ')'), alpha, lightness };
}

export const inkOf = (element: Element) => parseColour(getComputedStyle(element).color);

export const isReadable = (ink: Colour, paper: Colour) =>
  Math.abs(ink.lightness - paper.lightness) >= READABLE;

/** Plain paper on which the ink shows. */
export const paperFor = (ink: Colour): Colour => (ink.lightness > 0.55 ? DARK_PAPER : PAPER);

/** The element that this one is drawn in, across shadow roots. */
export const drawnIn = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/**
 * The solid colour behind an element's text: its own background, laid over those behind it. The colour of
 * a picture, or of the bare canvas, cannot be read, and is taken to suit the text that is set on it.
 */
export function paperOf(element: Element, ink = inkOf(element)): Colour {
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  const own = parseColour(backgroundColor);
  if (own.alpha === 1) return own;
  const parent = backgroundImage.includes('gradient') ? undefined : drawnIn(element);
  const below = parent ? paperOf(parent, ink) : paperFor(ink);
  if (own.alpha === 0) return below;
  return {
    solid: `color-mix(in srgb, ${own.solid} ${own.alpha * 100}%, ${below.solid})`,
    alpha: 1,
    lightness: own.lightness * own.alpha + below.lightness * (1 - own.alpha),
  };
}
